import { mergeFeeds } from '../feed/merge';
import type { Feed } from '../feed/model';
import type { ReadHintsOptions } from '../hint/hint';
import { readHints } from '../hint/read';
import { resolveWith } from '../hint/resolve';
import { emptyFeed, type CallOptions, type SourceInput } from './source';
import { toSource } from './to-source';

/**
 * Loads as little of a source as `resolveHints` needs for a link: the hinted ids where the source can look
 * them up, else its list. A well-formed hint costs one look-up, and a sloppy one a second round. Pass the
 * result through your filter.
 */
export async function loadHinted(
  url: string | URL,
  input: SourceInput,
  options: ReadHintsOptions & CallOptions = {},
): Promise<Feed> {
  const source = toSource(input);
  const call = { signal: options.signal };
  if (!source.lookup) return source.list?.(call) ?? emptyFeed();

  const asked = new Set<string>();
  let feed = emptyFeed();
  let wanted = readHints(url, options).hints.map((hint) => hint.id);
  for (let round = 0; round < 2; round++) {
    const ids = [...new Set(wanted)].filter((id) => id && !asked.has(id));
    for (const id of ids) asked.add(id);
    if (ids.length) feed = mergeFeeds([feed, await source.lookup(ids, call)]);
    // A dry run shows which other readings could still land on a provider.
    const found = new Map(feed.providers.map((provider) => [provider.id, provider]));
    wanted = [];
    resolveWith(String(url), (id) => found.get(id) ?? void wanted.push(id), options);
  }
  return feed;
}
