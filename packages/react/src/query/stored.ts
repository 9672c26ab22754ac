import type { Feed } from '@idphint/core';

/** A longer list stays out of a page's HTML and of an app's persisted cache. */
const MOST_TO_CARRY = 100;

/** A feed as it stands in the app's cache. */
export interface Stored extends Feed {
  /** `prefetchPicker` has loaded it, so a server that has drawn the page had it too. */
  prefetched?: true;
}

/**
 * What the cache keeps of a feed. A long one, and an outline, which holds a function, has no enumerable field. It
 * can be read as ever, but `dehydrate` and its kin carry an empty object, and the picker then loads it anew.
 */
export function toStored(feed: Feed, isPrefetch: boolean): Stored {
  const hasCalls = Object.values(feed).some((value) => typeof value === 'function');
  const travels = !hasCalls && feed.providers.length + feed.services.length <= MOST_TO_CARRY;
  if (travels) return isPrefetch ? { ...feed, prefetched: true } : { ...feed };
  const fields = Object.entries(feed).map(([name, value]: [string, unknown]) => [name, { value }] as const);
  return Object.defineProperties({} as Feed, Object.fromEntries(fields));
}

/** Undefined for such an empty object, and for whatever else an app may have written over our data. */
export function readStored(data: unknown): Stored | undefined {
  const { providers, services, notes } = Object(data) as Partial<Feed>;
  return [providers, services, notes].every(Array.isArray) ? (data as Stored) : undefined;
}
