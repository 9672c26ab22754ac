import { mergeSources, type Entity, type Feed, type Note } from '@idphint/core';
import { firstWins } from './first-wins';
import type { LoadedSource } from './load';
import { isUrl } from './read-document';
import { idsOf, indexFeeds, restrict } from './unsigned';

export interface Combined {
  feed: Feed;
  /** Each with only the entities that no earlier aggregate has. */
  sources: LoadedSource[];
  /** The ids to which a list adds, and which are the metadata's or have been. */
  amended: string[];
  advice: string[];
}

/**
 * Makes one feed of the sources, by who may say what. `supplements` bring no entity of their own. Neither does a
 * file's entry for an id in `amendedBefore`: when the metadata drops an entity, what was added to it goes too. A
 * list at a URL may be another federation's, which has the entity in its own right.
 */
export async function combine(
  given: readonly LoadedSource[],
  supplements: readonly LoadedSource[] = [],
  amendedBefore: readonly string[] = [],
): Promise<Combined> {
  const sources = firstWins(given);
  const lists = sources.filter((source) => !source.isMetadata);
  const inMetadata = new Set(sources.flatMap(({ isMetadata, feed }) => (isMetadata ? idsOf(feed) : [])));
  const removed = new Set(inMetadata.size ? amendedBefore.filter((id) => !inMetadata.has(id)) : []);
  const verified = indexFeeds(sources.filter(({ signer }) => signer).map(({ feed }) => feed));

  const own = await merge(
    sources.map(({ name, feed, isMetadata }) => {
      if (isMetadata) return feed;
      const restricted = restrict(feed, verified, `${name} is unsigned, so it cannot give the verified`);
      if (isUrl(name)) return restricted;
      return without(
        restricted,
        (id) => removed.has(id),
        `${name} adds to it, and the metadata has dropped it`,
      );
    }),
  );
  const listed = new Set(lists.flatMap(({ name, feed }) => (isUrl(name) ? [] : idsOf(feed))));
  return {
    feed: supplements.length ? await supplemented(own, supplements) : own,
    sources,
    amended: [...listed].filter((id) => inMetadata.has(id) || removed.has(id)).sort(),
    advice: lists.flatMap((list) => adviceOn(list, inMetadata, own)),
  };
}

/** As on a page, an entry without a name that only adds aliases makes no provider. */
async function merge(feeds: readonly Feed[]): Promise<Feed> {
  const merged = mergeSources(feeds.map((feed) => ({ key: '', list: () => Promise.resolve(feed) })));
  return (await merged.list?.()) ?? { providers: [], services: [], notes: [] };
}

function supplemented(own: Feed, supplements: readonly LoadedSource[]): Promise<Feed> {
  const known = indexFeeds([own]);
  const additions = supplements.map(({ name, feed }) => {
    const restricted = restrict(feed, known, `${name} is a supplement, so it cannot give`);
    return without(restricted, (id) => !known.ids.has(id), `${name} adds to it, and no source has it`);
  });
  return merge([own, ...additions]);
}

function without(feed: Feed, isGone: (id: string) => boolean, reason: string): Feed {
  const stays = ({ id }: Entity): boolean => !isGone(id);
  const notes = [...new Set(idsOf(feed))]
    .filter(isGone)
    .map((id): Note => ({ code: 'entry-skipped', message: `${JSON.stringify(id)} was skipped: ${reason}.` }));
  return {
    providers: feed.providers.filter(stays),
    services: feed.services.filter(stays),
    notes: [...feed.notes, ...notes],
  };
}

/**
 * In a list that adds to the metadata, a named entry with aliases may be a guest login or the remains of a removed
 * provider. A run into an empty folder cannot tell which.
 */
function adviceOn({ name, feed }: LoadedSource, inMetadata: ReadonlySet<string>, result: Feed): string[] {
  const withAliases = feed.providers.filter(({ aliases }) => aliases);
  if (!withAliases.some(({ id }) => inMetadata.has(id))) return [];
  const published = new Set(result.providers.map(({ id }) => id));
  return withAliases
    .filter(({ id }) => !inMetadata.has(id) && published.has(id))
    .map(
      ({ id }) =>
        `${JSON.stringify(id)} is in no metadata, and is trusted on the word of ${name} alone. ` +
        'If that file only adds aliases, give it as --supplement; if not, move this entry to a file of its own.',
    );
}
