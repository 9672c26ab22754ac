import { mergeById } from './merge-entities';
import type { Feed } from './model';

/** Joins feeds. Entries with one id become one, which keeps every name; the earlier feed's are shown. */
export const mergeFeeds = (feeds: readonly Feed[]): Feed => ({
  providers: mergeById(feeds.flatMap((feed) => feed.providers)),
  services: mergeById(feeds.flatMap((feed) => feed.services)),
  notes: feeds.flatMap((feed) => feed.notes),
});
