import type { FeedCache } from '@idphint/core/picker';
import { QueryClientContext } from '@tanstack/react-query';
import { useContext, useMemo } from 'react';
import { cacheOn } from './cache';

/** The cache on the app's QueryClient. Without one, the store uses core's own. */
export function useCache(): FeedCache | undefined {
  const client = useContext(QueryClientContext);
  return useMemo(() => client && cacheOn(client), [client]);
}
