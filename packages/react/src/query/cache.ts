import type { Feed } from '@idphint/core';
import type { FeedCache } from '@idphint/core/picker';
import { CancelledError, QueryObserver, type QueryClient, type QueryKey } from '@tanstack/react-query';
import { queryOptions, STALE_MS } from './query-options';
import { readStored, toStored } from './stored';

/** Tells what a client has loaded itself from what was hydrated or restored into it. */
const loadedBy = new WeakMap<Feed, QueryClient>();

/** The app's QueryClient as a picker's cache. */
export function cacheOn(client: QueryClient, isPrefetch = false): FeedCache {
  function peek(queryKey: QueryKey): Feed | undefined {
    const state = client.getQueryState(queryKey);
    return state && Date.now() - state.dataUpdatedAt < STALE_MS ? readStored(state.data) : undefined;
  }

  /** After a silent `cancelQueries`, a query stays "fetching" though its download has ended, and tells nobody. */
  const rescue = (queryKey: QueryKey): unknown =>
    client.refetchQueries({ queryKey, type: 'active', fetchStatus: 'fetching' }, { cancelRefetch: false });

  const watch: FeedCache['watch'] = (queryKey, load, onChange) => {
    const options = queryOptions(client, queryKey, async (context) => {
      const stored = toStored(await load(context).finally(() => setTimeout(rescue, 0, queryKey)), isPrefetch);
      loadedBy.set(stored, client);
      return stored;
    });
    const observer = new QueryObserver(client, options);
    let feed: Feed | undefined;
    let isWatching = true;

    /** Reports the query as it stands. Where the app has cleared, cancelled or overwritten it, it is loaded again. */
    function check(): void {
      if (!isWatching) return;
      const query = observer.getCurrentQuery();
      if (client.getQueryCache().get(query.queryHash) !== query) observer.setOptions(options);
      const { data, error, fetchStatus, dataUpdatedAt } = observer.getCurrentQuery().state;
      // Rows that are on show stay while their feed is loaded again.
      feed = peek(queryKey) ?? feed;
      const isIdle = fetchStatus === 'idle';
      const isThere = !!feed && feed === data;
      const failure = isIdle && !(error instanceof CancelledError) ? error : null;
      if (isIdle && !isThere && !failure) {
        void observer.refetch();
        return;
      }
      const isOwn = isIdle && isThere && !error && loadedBy.get(data) === client;
      onChange({ feed, error: failure ?? undefined, loadedAt: isOwn ? dataUpdatedAt : 0 });
    }

    const stops = [
      observer.subscribe(check),
      // An observer does not hear that its query is removed. The app's `clear` ends first.
      client.getQueryCache().subscribe(({ type, query }) => {
        if (type === 'removed' && query === observer.getCurrentQuery()) queueMicrotask(check);
      }),
    ];
    check();
    return () => {
      isWatching = false;
      for (const stop of stops) stop();
    };
  };

  return {
    peek,
    watch,
    peekOnServer(queryKey) {
      const stored = readStored(client.getQueryData(queryKey));
      return stored?.prefetched && stored;
    },
    reload: (queryKey) => void client.invalidateQueries({ queryKey }),
  };
}
