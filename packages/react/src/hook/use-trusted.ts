import { filterProviders, type Feed, type Filter, type Provider } from '@idphint/core';
import { useMemo } from 'react';

const NONE: Provider[] = [];
const earlier = new WeakMap<Feed, Provider[][]>();

/** An inline predicate is new at each render. Its result is the same array, so no index is built again. */
function trusted(feed: Feed, filter?: Filter): Provider[] {
  const providers = filterProviders(feed.providers, filter);
  const known = earlier.get(feed) ?? [];
  const same = known.find(
    (list) => list.length === providers.length && list.every((p, i) => p === providers[i]),
  );
  if (!same) earlier.set(feed, [providers, ...known.slice(0, 3)]);
  return same ?? providers;
}

/** A feed's providers after the filter. Everything that a person can reach passes through here. */
export const useTrusted = (feed: Feed | undefined, filter?: Filter): Provider[] =>
  useMemo(() => (feed ? trusted(feed, filter) : NONE), [feed, filter]);
