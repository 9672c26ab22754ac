import { usageError } from '../failure';

/** For `parseArgs`. */
export const PROFILE_OPTIONS = {
  'default-profile': { type: 'string', multiple: true },
  'allow-extra-md': { type: 'string', multiple: true },
} as const;

export const PROFILE_FLAGS_HELP = `Trust profiles are read from the services' metadata, and from a SOURCE that is pyFF's export of them.
  --default-profile SERVICE=NAME   The profile for that service's requests that name none. Repeatable.
  --allow-extra-md SERVICE         Let that service offer the providers in its own extra_md. Repeatable.`;

/** The operator's word on the services' profiles. */
export interface ProfileSettings {
  /** The name of a profile, by the id of its service. */
  defaults: Map<string, string>;
  /** The services whose `extra_md` is used. */
  extrasAllowed: Set<string>;
}

export function profileSettingsFrom(
  flags: Partial<Record<keyof typeof PROFILE_OPTIONS, string[]>>,
): ProfileSettings {
  const defaults = new Map<string, string>();
  for (const pair of flags['default-profile'] ?? []) {
    // An id may hold "=" too.
    const [, id, name] = /^(.+)=([^=]+)$/.exec(pair) ?? [];
    if (!id || !name) throw usageError(`--default-profile takes SERVICE=NAME, not "${pair}".`);
    if ((defaults.get(id) ?? name) !== name)
      throw usageError(`--default-profile gives "${id}" two profiles.`);
    defaults.set(id, name);
  }
  const extrasAllowed = new Set(flags['allow-extra-md']);
  if (extrasAllowed.has('')) throw usageError("--allow-extra-md needs a service's id.");
  return { defaults, extrasAllowed };
}
