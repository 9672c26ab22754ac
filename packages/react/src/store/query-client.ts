import { QueryClient, QueryClientContext } from '@tanstack/react-query';
import { useContext, useState } from 'react';

let pageClient: QueryClient | undefined;

/** The app's client, else one for the page. It keeps a feed while anything shows it. A server shares none. */
export function useClient(): QueryClient {
  const [own] = useState(() => {
    const create = (): QueryClient => new QueryClient({ defaultOptions: { queries: { gcTime: 0 } } });
    return typeof window === 'undefined' ? create() : (pageClient ??= create());
  });
  return useContext(QueryClientContext) ?? own;
}

/** Sources retry by themselves. The rest keeps an app's own defaults from changing how a login behaves. */
export const QUERY_OPTIONS = {
  staleTime: 3_600_000,
  retry: false,
  networkMode: 'always',
  throwOnError: false,
  structuralSharing: false,
  refetchOnWindowFocus: false,
  refetchInterval: false,
  placeholderData: undefined,
} as const;
