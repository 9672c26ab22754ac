import type { LocationInput } from '../options';
import { listen, type Stop } from './tasks';

interface Page {
  location?: { href: string };
  navigation?: EventTarget & { currentEntry?: { key: string } | null };
}

export const page = globalThis as Page;

/** The given location as text, else the page's own. Where there is no page, the link is empty. */
export function urlOf(given: LocationInput = page.location?.href ?? ''): string {
  if (typeof given === 'string') return given;
  return 'href' in given ? given.href : [given.pathname, given.search, given.hash].join('');
}

/** Follows the page's URL without patching `history`. */
export function watchLocation(onChange: () => void): Stop {
  const { navigation } = page;
  // Routers call pushState while their framework commits, when no update may be scheduled.
  const later = (): void => queueMicrotask(onChange);
  const stop = listen(['popstate', 'hashchange'], onChange);
  navigation?.addEventListener('currententrychange', later);
  return () => {
    stop();
    navigation?.removeEventListener('currententrychange', later);
  };
}
