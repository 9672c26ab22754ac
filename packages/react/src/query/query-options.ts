import type { Feed } from '@idphint/core';
import type { QueryClient, QueryKey, QueryObserverOptions } from '@tanstack/react-query';

export const STALE_MS = 3_600_000;

/** The app's defaults that also hold for our queries. They say how its cache is kept, and not how a login behaves. */
const INHERITED = ['gcTime', 'meta', 'queryKeyHashFn'];

/**
 * The options of one of our queries. Every other default of the app is undone, also one that a later TanStack Query
 * may add: `select`, `initialData`, `enabled`, `retryOnMount` or a `persister` would each stall or mislead a picker.
 */
export function queryOptions(
  client: QueryClient,
  queryKey: QueryKey,
  queryFn: (context: { signal: AbortSignal }) => Promise<Feed>,
): QueryObserverOptions<Feed> {
  const defaults = Object.keys(client.defaultQueryOptions({ queryKey }));
  return {
    ...Object.fromEntries(
      defaults.filter((name) => !INHERITED.includes(name)).map((name) => [name, undefined]),
    ),
    queryKey,
    queryFn,
    staleTime: STALE_MS,
    // Sources retry by themselves, and a browser that calls itself offline may still reach a campus server.
    retry: false,
    networkMode: 'always',
    structuralSharing: false,
    refetchOnWindowFocus: false,
  };
}
