import { markSharedHosts } from '../feed/model/shared-hosts';
import { checkEntityCount } from '../feed/model/limits';
import type { Entity, Feed } from '../feed/model/model';
import { writeCompiled } from '../feed/compiled/write';
import { fileOf, LIST, SERVICES } from './compiled-files';
import { outlineFiles } from './compiled-outline';
import { sha1 } from './sha1';

/**
 * The files that `compiledSource` reads, as text by path. The same entries, in any order, give the same
 * files. `idphint feed` also verifies signatures, moves `data:` logos to files and writes safely.
 * @throws {IdpHintError} for more providers than a page would read.
 */
export function compileFeed(feed: Pick<Feed, 'providers' | 'services'>): Map<string, string> {
  checkEntityCount(feed.providers.length);
  const providers = new Map(
    // Each source marked its own, but a hub may show only once they are merged.
    markSharedHosts(sorted(feed.providers)).map((provider) => [provider.id, provider]),
  );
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
  const list = writeCompiled({ providers: [...providers.values()], services: [] });
  for (const [path, text] of outlineFiles([...providers.values()], sha1(list))) files.set(path, text);
  files.set(LIST, list);
  return files;
}

/** By country, then id: neighbours share words and paths, which gzip rewards. */
function sorted<T extends Entity & { country?: string }>(entities: readonly T[]): T[] {
  const key = (entity: T): string => `${entity.country ?? ''} ${entity.id}`;
  return [...entities].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}
