import type { LocationInput } from '@idphint/core/picker';
import { useSyncExternalStore } from 'react';

function subscribe(onChange: () => void): () => void {
  // Routers call pushState while React commits, when no update may be scheduled.
  const notify = (): void => queueMicrotask(onChange);
  const { navigation } = window as { navigation?: EventTarget };
  const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
    navigation?.[method]('currententrychange', notify);
    for (const type of ['popstate', 'hashchange']) window[method](type, onChange);
  };
  listen('addEventListener');
  return () => listen('removeEventListener');
}

/** The URL to read hints from. Without `given`, it is undefined on a server and during hydration. */
export function useLocation(given?: LocationInput): string | undefined {
  const own = useSyncExternalStore(
    subscribe,
    () => (given === undefined ? location.href : undefined),
    () => undefined,
  );
  if (typeof given !== 'object') return given ?? own;
  return 'href' in given ? given.href : [given.pathname, given.search, given.hash].join('');
}
