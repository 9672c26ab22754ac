import type { Feed } from '../feed/model/model';
import { readFeed, startReading, type ReadFeedOptions, type ReadFeedResult } from '../feed/read/read-feed';
import { IdpHintError } from '../note';
import { downloadFeed, type DownloadOptions } from './request';
import type { RequestOptions, Source } from './source';

export interface UrlSourceOptions extends RequestOptions, ReadFeedOptions {}

/** A feed at a URL, in any format that `readFeed` reads. A bare URL as a source means this, with defaults. */
export const urlSource = (url: string | URL, options: UrlSourceOptions = {}): Source => ({
  key: JSON.stringify(['url', url, options]),
  list: (call) => fetchFeed(String(url), { ...options, ...call }),
});

export async function fetchFeed(
  url: string,
  options: DownloadOptions & ReadFeedOptions,
): Promise<ReadFeedResult> {
  const reading = startReading(url);
  const onBytes = async (bytes: Uint8Array, from: string): Promise<void> =>
    (await reading).push(bytes, options.baseUrl ?? from);
  const [reply, stream] = await Promise.all([downloadFeed(url, { ...options, onBytes }), reading]);
  const defaults = { baseUrl: reply.url, encoding: reply.charset, skipExpired: options.refuseExpired };
  return naming(url, async () => {
    // Only a sound JSON list can be read as it arrives.
    const feed =
      (await stream.finish(reply.bytes.length)) ?? (await readFeed(reply.bytes, { ...defaults, ...options }));
    return checkExpiry(feed, options);
  });
}

/** @throws {IdpHintError} for a feed that is out of date, with `refuseExpired`. */
export function checkExpiry<T extends Feed>(feed: T, { refuseExpired }: RequestOptions): T {
  const fault = feed.notes.find(({ code }) => code === 'feed-expired' || code === 'feed-date');
  if (fault && refuseExpired) throw new IdpHintError(fault.code, fault.message);
  return feed;
}

/** Adds the address to what a reader says of a feed. */
export async function naming<T>(url: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof IdpHintError ? new IdpHintError(error.code, `${url}: ${error.message}`) : error;
  }
}
