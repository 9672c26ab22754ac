/** Stands in for React's TanStack Query. Without a cache of ours, the store uses core's own. */
export const useCache = (): undefined => undefined;
