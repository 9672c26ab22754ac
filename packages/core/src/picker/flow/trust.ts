import { filterProviders, type Filter } from '../../feed/model/filter';
import type { Feed, Provider } from '../../feed/model/model';

export const NONE: Provider[] = [];

/** Makes the function that filters a feed once for each filter. */
export function createTrust(): (feed: Feed | undefined, filter: Filter | undefined) => Provider[] {
  const known = new WeakMap<Feed, { filter: Filter | undefined; providers: Provider[] }>();
  return (feed, filter) => {
    if (!feed) return NONE;
    const last = known.get(feed);
    if (last && last.filter === filter) return last.providers;

    // An inline predicate is new at each render. Its result is the same array, so no index is built again.
    const found = filterProviders(feed.providers, filter);
    const isSame = last?.providers.length === found.length && last.providers.every((p, i) => p === found[i]);
    const providers = isSame ? last.providers : found;
    known.set(feed, { filter, providers });
    return providers;
  };
}
