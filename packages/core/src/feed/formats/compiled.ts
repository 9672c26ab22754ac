import { IdpHintError } from '../../note';
import type { Collector, Draft } from '../collector';
import { asArray, isObject, type Json } from '../values';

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

export function readCompiled(document: Json, feed: Collector): void {
  if (Number(document.idphint) !== COMPILED_VERSION) {
    throw new IdpHintError('feed-version', 'The feed was compiled in a later format. Update @idphint/core.');
  }
  for (const role of ['provider', 'service'] as const) {
    const table = document[`${role}s`];
    if (!isObject(table)) continue;
    const column = (name: string, row: number): readonly unknown[] => asArray(asArray(table[name])[row]);
    asArray(table.id).forEach((id, row) => {
      let value: unknown;
      const draft: Json = {};
      for (const name of COLUMNS) draft[name] = asArray(table[name])[row];
      const [langs, sizes] = [column('nameLangs', row), column('logoInfo', row)];
      const read: Draft = {
        ...draft,
        id,
        names: column('names', row).map((name, i) => ({
          value: (value = name === SAME_NAME ? value : name),
          lang: langs[i],
        })),
        logos: column('logos', row).map((url, i) => {
          const [width, height, lang] = asArray(sizes[i]);
          return {
            url: typeof url === 'string' && url.replace(OWN_DOMAIN, () => domainIn(id)),
            width,
            height,
            lang,
          };
        }),
      };
      feed.count();
      feed[role](read);
    });
  }
}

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
