import type { Filter } from '@idphint/core';
import type { parseArgs } from 'node:util';
import { usageError } from '../failure';
import { readKeys } from '../signature/keys';
import { FILTER_OPTIONS, filterFrom } from './filter-flags';
import type { LoadOptions } from './load';

/** The flags of every command that compiles a feed, for `parseArgs`. */
export const FEED_OPTIONS = {
  out: { type: 'string' },
  cert: { type: 'string', multiple: true },
  'no-verify': { type: 'boolean' },
  'allow-sha1': { type: 'boolean' },
  'allow-expired': { type: 'boolean' },
  encoding: { type: 'string' },
  timeout: { type: 'string', default: '60' },
  ...FILTER_OPTIONS,
} as const;

export type FeedFlags = ReturnType<typeof parseArgs<{ options: typeof FEED_OPTIONS }>>['values'];

export const FEED_FLAGS_HELP = `Options:
  --out DIR           Where to write. Files that this command did not write are left alone.
  --cert FILE         Verify XML signatures with this certificate's key. Repeat it during a key rollover.
                      Every SOURCE must then be signed, except one whose name ends in .json.
  --no-verify         Take XML from a URL without checking a signature
  --allow-sha1        Accept SHA-1 in a signature
  --allow-expired     Accept metadata whose validUntil has passed
  --encoding NAME     The encoding of files that are not Unicode, such as windows-1250
  --timeout SECONDS   How long a server may stay silent (default: 60)
  --json              Print the summary as JSON, with every note

Filters on providers, each repeatable. One is kept if it meets every kind of --include and no --exclude.
  --include-id ID             --exclude-id ID
  --include-protocol NAME     --exclude-protocol NAME     saml or oidc
  --include-registrar URI     --exclude-registrar URI
  --include-category URI      --exclude-category URI
  --include-assurance URI     --exclude-assurance URI
  --include-country CODE      --exclude-country CODE
                              --exclude-hidden            out of reach of hints too`;

export interface Settings {
  out: string;
  load: LoadOptions;
  filter: Filter;
}

export function settingsFrom(flags: FeedFlags): Settings {
  const { out, encoding } = flags;
  const timeout = Number(flags.timeout) * 1000;
  if (!out) throw usageError('--out DIR is needed.');
  if (flags.cert && flags['no-verify']) throw usageError('--cert and --no-verify contradict each other.');
  if (!(timeout > 0 && timeout < 2 ** 31))
    throw usageError(`--timeout takes seconds, not "${flags.timeout}".`);
  const filter = filterFrom(flags);
  return {
    out,
    filter,
    load: { verify: trustFrom(flags), allowExpired: !!flags['allow-expired'], encoding, timeout },
  };
}

function trustFrom(flags: FeedFlags): LoadOptions['verify'] {
  if (flags.cert) return { keys: flags.cert.flatMap(readKeys), allowSha1: !!flags['allow-sha1'] };
  return flags['no-verify'] ? false : undefined;
}
