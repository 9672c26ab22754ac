import { IdpHintError, type Feed, type Source } from '@idphint/core';
import { useQuery, type QueryFunctionContext } from '@tanstack/react-query';
import { QUERY_OPTIONS, useClient } from '../store/query-client';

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
      ...QUERY_OPTIONS,
      queryKey: [...prefix, ...key],
      queryFn: async (context) => (await load(context)) ?? NOTHING,
      enabled: enabled && !source.feed,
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
    const note = feed?.notes[0];
    throw new IdpHintError(note?.code ?? 'feed-empty', note?.message ?? 'The source has no providers.');
  });
