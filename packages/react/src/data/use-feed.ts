import { IdpHintError, type Feed, type Source } from '@idphint/core';
import { QueryClient, QueryClientContext, useQuery, type QueryFunctionContext } from '@tanstack/react-query';
import { useContext, useState } from 'react';

let pageClient: QueryClient | undefined;

/** The app's client, else one for the page. It keeps a feed while anything shows it. A server shares none. */
function useClient(): QueryClient {
  const [own] = useState(() => {
    const create = (): QueryClient => new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } });
    return typeof window === 'undefined' ? create() : (pageClient ??= create());
  });
  return useContext(QueryClientContext) ?? own;
}

export interface FeedState {
  feed: Feed | undefined;
  error: Error | null;
  /** It is wanted, and has neither arrived nor failed. */
  pending: boolean;
  /** Loads again whatever is in use of this source. */
  retry: () => void;
}

type Load = (context: QueryFunctionContext) => Promise<Feed | undefined> | undefined;

const NOTHING: Feed = { providers: [], services: [], notes: [] };

/** One cached call to a source. */
export function useFeed(source: Source, key: unknown[], enabled: boolean, load: Load): FeedState {
  const client = useClient();
  const prefix = ['idphint', source.key];
  const { data, error } = useQuery(
    {
      queryKey: [...prefix, ...key],
      queryFn: async (context) => (await load(context)) ?? NOTHING,
      enabled: enabled && !source.feed,
      staleTime: 3_600_000,
      // Sources retry by themselves. The rest keeps an app's own defaults from changing how a login behaves.
      retry: false,
      networkMode: 'always',
      throwOnError: false,
      structuralSharing: false,
      refetchOnWindowFocus: false,
      refetchInterval: false,
      placeholderData: undefined,
    },
    client,
  );
  const feed = source.feed ?? data;
  return {
    feed,
    error: enabled && !feed ? error : null,
    pending: enabled && !feed && !error,
    retry: () => void client.invalidateQueries({ queryKey: prefix }),
  };
}

// No signal is taken: StrictMode's trial unmount would cancel the download and start it again.
export const useList = (source: Source, enabled: boolean): FeedState =>
  useFeed(source, ['list'], enabled && !!source.list, async () => {
    const feed = await source.list?.();
    // A broken Shibboleth SP serves an empty list. That is a failure, not a federation without members.
    if (feed?.providers.length || source.search) return feed;
    const [{ code, message } = { code: 'feed-empty', message: 'The source has no providers.' } as const] =
      feed?.notes ?? [];
    throw new IdpHintError(code, message);
  });
