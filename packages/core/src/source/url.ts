import { loadReaders, readFeed, type ReadFeedOptions, type ReadFeedResult } from '../feed/read/read-feed';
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
  const [reply] = await Promise.all([downloadFeed(url, options), loadReaders()]);
  return naming(url, () =>
    readFeed(reply.bytes, { baseUrl: reply.url, encoding: reply.charset, ...options }),
  );
}

/** Adds the address to what a reader says of a feed. */
export async function naming<T>(url: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof IdpHintError ? new IdpHintError(error.code, `${url}: ${error.message}`) : error;
  }
}
