import type { Feed } from '@idphint/core';
import type { FeedCache } from '@idphint/core/picker';
import { QueryObserver, type QueryClient } from '@tanstack/react-query';
import { useMemo } from 'react';
import { QUERY_OPTIONS, useClient } from './query-client';

const cacheOn = (client: QueryClient): FeedCache => ({
  peek: (queryKey) => client.getQueryData<Feed>(queryKey),
  watch(queryKey, queryFn, onChange) {
    const observer = new QueryObserver(client, { ...QUERY_OPTIONS, enabled: true, queryKey, queryFn });
    return observer.subscribe(({ data, error }) => onChange({ feed: data, error: error ?? undefined }));
  },
  reload: (queryKey) => void client.invalidateQueries({ queryKey }),
});

/** TanStack Query as the picker's cache. The custom elements are built without this file, and use core's own. */
export function useCache(): FeedCache | undefined {
  const client = useClient();
  return useMemo(() => cacheOn(client), [client]);
}
