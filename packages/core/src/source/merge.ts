import { mergeFeeds } from '../feed/model/merge';
import type { Feed } from '../feed/model/model';
import { joinSettled } from './settle';
import { emptyFeed, type Source, type SourceInput } from './source';
import { toSource } from './to-source';

/** How long a member's list, loaded for a look-up, also serves the calls after it. */
const REUSE_MS = 60_000;

/**
 * Several sources as one, such as a federation and a guest login. Where one fails the others still serve,
 * and the feed has a `source-incomplete` note.
 */
export function mergeSources(inputs: readonly SourceInput[]): Source {
  const sources = inputs.map(toSource);
  const recent = new Map<Source, { at: number; feed: Promise<Feed> }>();

  // The load is shared, so no one caller may cancel it.
  function listOf(source: Source): Promise<Feed> {
    const known = recent.get(source);
    if (known && Date.now() - known.at < REUSE_MS) return known.feed;
    const feed = source.list?.() ?? Promise.resolve(emptyFeed());
    function forget(): void {
      recent.delete(source);
    }
    recent.set(source, { at: Date.now(), feed });
    feed.then(({ notes }) => {
      if (notes.some((note) => note.code === 'source-incomplete')) forget();
    }, forget);
    return feed;
  }

  const merged: Source = { key: JSON.stringify(['merged', ...sources.map((source) => source.key)]) };
  if (sources.some((source) => source.list)) {
    merged.list = () => mergeSettled(sources.map(listOf));
  }
  if (sources.some((source) => source.lookup)) {
    merged.lookup = (ids, call) =>
      mergeSettled(sources.map((source) => source.lookup?.(ids, call) ?? listOf(source)));
  }
  if (sources.some((source) => source.search)) {
    merged.search = (query, call) =>
      mergeSettled(sources.flatMap((source) => source.search?.(query, call) ?? []));
  }
  return merged;
}

/** Merges the feeds that arrive, with a note for each that fails. */
export const mergeSettled = (loads: readonly Promise<Feed>[]): Promise<Feed> =>
  joinSettled(loads, mergeFeeds);
