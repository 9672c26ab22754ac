import type { Provider, ReadFeedResult } from '@idphint/core';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';

/** One SOURCE of the command. */
export interface NamedSource {
  /** As the operator gave it. */
  name: string;
  feed: ReadFeedResult;
  /** Present where a signature was verified. */
  signer?: unknown;
}

/** Stands for the sources that no rule names. Their paths and addresses are the operator's own business. */
const OTHER = 'other';

/** pyFF names a file by its `file:` URL. */
const namesOf = ({ name }: NamedSource): string[] =>
  /^https?:/i.test(name) ? [name] : [name, resolve(name), pathToFileURL(name).href];

/** Tells each provider which of the `wanted` sources it came from, for the rules on `md_source`. */
export function addSources(
  providers: readonly Provider[],
  sources: readonly NamedSource[],
  wanted: ReadonlySet<string>,
): Provider[] {
  const lists = sources.map((source) => ({
    isSigned: !!source.signer,
    names: namesOf(source).filter((name) => wanted.has(name)),
    ids: new Set(source.feed.providers.map(({ id }) => id)),
  }));
  return providers.map((provider) => {
    const homes = lists.filter(({ ids }) => ids.has(provider.id));
    // An unsigned source cannot make a verified provider meet a rule by naming it.
    const signed = homes.filter(({ isSigned }) => isSigned);
    const names = (signed.length ? signed : homes).flatMap((home) => home.names);
    const mdSources = [...new Set([...(provider.mdSources ?? []), ...names])];
    return { ...provider, mdSources: mdSources.length ? mdSources : [OTHER] };
  });
}
