// The compiled feed, as docs/command.md lays it out. It is stored by column, because like values side by
// side compress best.

export const COMPILED_VERSION = 1;

/** In place of a name that equals the one before it. */
export const SAME_NAME = 0;
/** In a logo's URL, in place of `domainIn` the id. No URL of the model holds a tab. */
export const OWN_DOMAIN = '\t';

/** The host in an id without its first label. It is part of the format: it must never change. */
export const domainIn = (id: unknown): string =>
  (typeof id === 'string' ? /^https?:\/\/[^./]+\.([^/:]+)/.exec(id)?.[1] : undefined) ?? '';

/** The columns that hold a field of the model as it is. */
export const COLUMNS = [
  'protocol',
  'hidden',
  'country',
  'domains',
  'keywords',
  'categories',
  'assurance',
  'registrars',
  'returnUrls',
] as const;
