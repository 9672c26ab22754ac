import { mergeFeeds } from '../feed/merge';
import type { Feed } from '../feed/model';
import { messageOf } from '../message-of';

/** Merges the feeds that arrive, with a note for each that fails. It rejects only where all do. */
export async function mergeSettled(loads: readonly Promise<Feed>[]): Promise<Feed> {
  const results = await Promise.allSettled(loads);
  const feeds = results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []));
  const errors = results.flatMap((result): unknown[] =>
    result.status === 'rejected' ? [result.reason] : [],
  );
  if (errors.length && !feeds.length) throw errors[0];
  const feed = mergeFeeds(feeds);
  for (const error of errors) feed.notes.push({ code: 'source-incomplete', message: messageOf(error) });
  return feed;
}
