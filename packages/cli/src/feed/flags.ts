import type { Filter } from '@idphint/core';
import type { parseArgs } from 'node:util';
import { defaultCacheDir } from '../download/cache';
import { usageError } from '../failure';
import {
  PROFILE_FLAGS_HELP,
  PROFILE_OPTIONS,
  profileSettingsFrom,
  type ProfileSettings,
} from '../profiles/flags';
import { readKeys } from '../signature/keys';
import { FILTER_OPTIONS, filterFrom } from './filter-flags';
import type { LoadOptions } from './read-document';
import { WARNING_CODES, type Policy } from './warning';

/** The flags of every command that compiles a feed, for `parseArgs`. */
export const FEED_OPTIONS = {
  out: { type: 'string' },
  cert: { type: 'string', multiple: true },
  'no-verify': { type: 'boolean' },
  'allow-sha1': { type: 'boolean' },
  'allow-expired': { type: 'boolean' },
  encoding: { type: 'string' },
  timeout: { type: 'string', default: '60' },
  ror: { type: 'string' },
  supplement: { type: 'string', multiple: true },
  cache: { type: 'string' },
  'no-cache': { type: 'boolean' },
  strict: { type: 'boolean' },
  accept: { type: 'string', multiple: true },
  'max-validity': { type: 'string', default: '14' },
  'max-shrink': { type: 'string', default: '20' },
  ...PROFILE_OPTIONS,
  ...FILTER_OPTIONS,
  'exclude-service': { type: 'string', multiple: true },
} as const;

export type FeedFlags = ReturnType<typeof parseArgs<{ options: typeof FEED_OPTIONS }>>['values'];

export const FEED_FLAGS_HELP = `Options:
  --out DIR           Where to write. Files that this command did not write are left alone.
  --cert FILE         Verify XML signatures with this certificate's key. Repeat it during a key rollover.
                      Every SOURCE must then be signed, except a list whose name ends in .json or .csv.
  --no-verify         Take XML from a URL without checking a signature
  --allow-sha1        Accept SHA-1 in a signature
  --allow-expired     Accept metadata whose validUntil has passed
  --ror FILE          Add other names, cities and prominence from a dump of the Research Organization
                      Registry, to help the search. FILE is the zip as published, or its JSON file.
  --supplement FILE   A list that adds names, aliases and logos to the entities of the sources, and never
                      an entity. Repeatable.
  --encoding NAME     The encoding of files that are not Unicode, such as windows-1250
  --timeout SECONDS   How long a server may stay silent (default: 60)
  --cache DIR         Where to keep downloads, so that a server need only send what has changed
                      (default: ~/.cache/idphint). --no-cache keeps none.
  --json              Print the summary as JSON, with every note

HTTPS_PROXY, HTTP_PROXY and NO_PROXY are honoured. A SOURCE may be compressed with gzip. Where several
aggregates have an entity, the first one's is used. status.json, beside the feed, is for a monitor.

Warnings tell of an aggregate that has no validUntil or a distant one, that is older than the published one,
or that is signed with a weak key, of a feed that has shrunk or lists nobody, and of a guessed encoding.
  --strict              Refuse a feed with a warning, and keep the earlier output. Use it under cron.
  --max-validity DAYS   How far ahead a validUntil may lie (default: 14)
  --max-shrink PERCENT  How many of its providers or services a feed may lose in one run (default: 20)
  --accept CODE         Let one kind of warning pass, for a change that is meant. Repeatable.

${PROFILE_FLAGS_HELP}

Filters on providers, each repeatable. One is kept if it meets every kind of --include and no --exclude.
  --include-id ID             --exclude-id ID
  --include-protocol NAME     --exclude-protocol NAME     saml or oidc
  --include-registrar URI     --exclude-registrar URI
  --include-category URI      --exclude-category URI
  --include-assurance URI     --exclude-assurance URI
  --include-country CODE      --exclude-country CODE
                              --exclude-hidden            out of reach of hints too
                              --exclude-service ID        a service, which is then not answered`;

export interface Settings {
  out: string;
  load: LoadOptions;
  filter: Filter;
  policy: Policy;
  profiles: ProfileSettings;
  rorFile: string | undefined;
  supplements: string[];
  excludedServices: string[];
}

export function settingsFrom(flags: FeedFlags): Settings {
  if (!flags.out) throw usageError('--out DIR is needed.');
  if (flags.ror === '') throw usageError('--ror needs a file.');
  return {
    out: flags.out,
    rorFile: flags.ror,
    supplements: flags.supplement ?? [],
    excludedServices: flags['exclude-service'] ?? [],
    filter: filterFrom(flags),
    policy: policyFrom(flags),
    profiles: profileSettingsFrom(flags),
    load: loadingFrom(flags),
  };
}

function loadingFrom(flags: FeedFlags): LoadOptions {
  if (flags.cert && flags['no-verify']) throw usageError('--cert and --no-verify contradict each other.');
  if (flags.cache && flags['no-cache']) throw usageError('--cache and --no-cache contradict each other.');
  if (flags.cache === '') throw usageError('--cache needs a folder.');
  const timeout = Number(flags.timeout) * 1000;
  if (!(timeout > 0 && timeout < 2 ** 31))
    throw usageError(`--timeout takes seconds, not "${flags.timeout}".`);
  return {
    verify: trustFrom(flags),
    validUntil: flags['allow-expired'] ? 'allow-past' : 'enforce',
    encoding: flags.encoding,
    timeout,
    cacheDir: flags['no-cache'] ? undefined : (flags.cache ?? defaultCacheDir()),
  };
}

function policyFrom(flags: FeedFlags): Policy {
  const { accept: accepted = [], 'max-validity': days, 'max-shrink': percent } = flags;
  const unknown = accepted.find((given) => !WARNING_CODES.some((code) => code === given));
  if (unknown !== undefined)
    throw usageError(`--accept takes one of ${WARNING_CODES.join(', ')}, not "${unknown}".`);
  const maxValidityDays = Number(/^(\d+(?:\.\d+)?)d?$/.exec(days)?.[1]);
  if (!(maxValidityDays > 0)) throw usageError(`--max-validity takes a number of days, not "${days}".`);
  const maxShrinkPercent = Number(/^(\d+)%?$/.exec(percent)?.[1]);
  if (!(maxShrinkPercent <= 100))
    throw usageError(`--max-shrink takes a whole percentage from 0 to 100, not "${percent}".`);
  return { strict: !!flags.strict, accepted, maxValidityDays, maxShrinkPercent };
}

function trustFrom(flags: FeedFlags): LoadOptions['verify'] {
  if (flags.cert) return { keys: flags.cert.flatMap(readKeys), allowSha1: !!flags['allow-sha1'] };
  return flags['no-verify'] ? false : undefined;
}
