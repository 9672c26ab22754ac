import type { Feed } from '../feed/model/model';
import type { ReadHintsOptions } from '../hint/hint';
import { readHints } from '../hint/read';
import { resolveWith } from '../hint/resolve-with';
import { concatFeeds } from './settle';
import { emptyFeed, type CallOptions, type Source } from './source';

/** `loadHinted` for a source that needs no converting. An entry that both rounds return stands twice. */
export async function lookUpHinted(
  url: string,
  source: Source,
  options: ReadHintsOptions & CallOptions,
): Promise<Feed> {
  const call = { signal: options.signal };
  if (!source.lookup) return source.list?.(call) ?? emptyFeed();

  const asked = new Set<string>();
  let feed = emptyFeed();
  let wanted = readHints(url, options).hints.map((hint) => hint.id);
  for (let round = 0; round < 2; round++) {
    const ids = [...new Set(wanted)].filter((id) => id && !asked.has(id));
    for (const id of ids) asked.add(id);
    if (ids.length) feed = concatFeeds([feed, await source.lookup(ids, call)]);
    wanted = missingIds(url, feed, options);
  }
  return feed;
}

/** A dry run shows which other readings of the link could still land on a provider. */
function missingIds(url: string, { providers }: Feed, options: ReadHintsOptions): string[] {
  const found = new Map(providers.map((provider) => [provider.id, provider]));
  const missing: string[] = [];
  resolveWith(
    url,
    (id) => {
      if (!found.has(id)) missing.push(id);
      return found.get(id);
    },
    options,
  );
  return missing;
}
