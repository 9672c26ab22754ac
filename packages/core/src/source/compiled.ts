import type { Entity, Feed } from '../feed/model';
import { writeCompiled } from '../feed/write-compiled';
import { lookupEach, withoutSlash } from './lookup-each';
import { hasCode } from './request';
import { sha1 } from './sha1';
import type { CallOptions, RequestOptions, Source } from './source';
import { fetchFeed } from './url';

const LIST = 'providers.json';
const SERVICES = 'services.json';
const fileOf = (id: string): string => `ids/${sha1(id)}.json`;

/** Past this many ids, the whole lists are cheaper than a request for each. */
const MAX_LOOKUPS = 8;

// For a missing file, hosts of single-page apps send index.html, and buckets that hide their listing send 403.
const isMissingFile = (error: unknown): boolean =>
  hasCode(error, 'source-not-found', 'feed-html') || (error instanceof Error && error.cause === 403);

/**
 * The output of `idphint feed`, given the URL of its folder. A hinted or remembered provider costs one small
 * request, and the list loads only for a search.
 */
export function compiledSource(folderUrl: string | URL, options: RequestOptions = {}): Source {
  const folder = withoutSlash(folderUrl).replace(/\/providers\.json$/, '');
  const get = (file: string, call?: CallOptions): Promise<Feed> =>
    fetchFeed(`${folder}/${file}`, { ...options, ...call });
  return {
    key: JSON.stringify(['compiled', folder]),
    list: (call) => get(LIST, call),
    async lookup(ids, call) {
      if (ids.length <= MAX_LOOKUPS) return lookupEach(ids, (id) => get(fileOf(id), call), isMissingFile);
      const [list, { services }] = await Promise.all([get(LIST, call), get(SERVICES, call)]);
      return { ...list, services };
    },
  };
}

/**
 * The files that `compiledSource` reads, as text by path. The same entries, in any order, give the same
 * files. `idphint feed` also verifies signatures, moves `data:` logos to files and writes safely.
 */
export function compileFeed(feed: Pick<Feed, 'providers' | 'services'>): Map<string, string> {
  const providers = new Map(sorted(feed.providers).map((provider) => [provider.id, provider]));
  const services = new Map(sorted(feed.services).map((service) => [service.id, service]));
  // Look-up files stand one folder deeper than the lists, and so do their paths to logos.
  const one = <T extends Entity>(entity: T | undefined): T[] =>
    entity
      ? [
          {
            ...entity,
            logos: entity.logos.map((logo) => ({ ...logo, url: logo.url.replace(/^\.\//, '../') })),
          },
        ]
      : [];

  const files = new Map<string, string>();
  for (const id of new Set([...providers.keys(), ...services.keys()])) {
    files.set(
      fileOf(id),
      writeCompiled({ providers: one(providers.get(id)), services: one(services.get(id)) }),
    );
  }
  files.set(SERVICES, writeCompiled({ providers: [], services: [...services.values()] }));
  files.set(LIST, writeCompiled({ providers: [...providers.values()], services: [] }));
  return files;
}

/** By country, then id: neighbours share words and paths, which gzip rewards. */
function sorted<T extends Entity & { country?: string }>(entities: readonly T[]): T[] {
  const key = (entity: T): string => `${entity.country ?? ''} ${entity.id}`;
  return [...entities].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}
