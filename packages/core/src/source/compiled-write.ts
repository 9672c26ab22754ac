import { writeCompiled } from '../feed/compiled/write';
import { checkEntityCount } from '../feed/model/limits';
import type { Entity, Feed } from '../feed/model/model';
import { markSharedHosts } from '../feed/model/shared-hosts';
import { BUCKET_COUNT, bucketAt, bucketOf, fileOf, LIST, SERVICES, STATUS } from './compiled-files';
import { outlineFiles } from './compiled-outline';
import { sha1 } from './sha1';

type Entries = Pick<Feed, 'providers' | 'services'>;

const STATUS_VERSION = 1;

/**
 * The files that `compiledSource` reads, as text by path, in the order in which to publish them. The same entries,
 * in any order, give the same files. `validUntil` is in milliseconds since 1970, as `readFeed` gives it.
 * `idphint feed` also verifies signatures, moves `data:` logos to files and writes safely.
 * @throws {IdpHintError} for more providers than a page would read.
 */
export function compileFeed(feed: Entries & { validUntil?: number | undefined }): Map<string, string> {
  checkEntityCount(feed.providers.length);
  const validUntil = feed.validUntil === undefined ? undefined : new Date(feed.validUntil).toISOString();
  // Each source marked its own, but a hub may show only once they are merged.
  const providers = lastOfEachId(markSharedHosts(sorted(feed.providers)));
  const services = lastOfEachId(sorted(feed.services));
  const list = writeCompiled({ providers, services: [] }, validUntil);
  return new Map([
    ...lookupFiles({ providers, services }, validUntil),
    [SERVICES, writeCompiled({ providers: [], services }, validUntil)],
    ...outlineFiles(providers, sha1(list), validUntil),
    [LIST, list],
    [STATUS, statusText({ providers, services }, validUntil)],
  ]);
}

function lookupFiles({ providers, services }: Entries, validUntil?: string): [path: string, text: string][] {
  const singles = new Map<string, Entries>();
  const buckets = new Map<string, Entries>();
  for (let i = 0; i < BUCKET_COUNT; i++) entriesAt(buckets, bucketAt(i));
  function filesOf({ id }: Entity): Entries[] {
    const hash = sha1(id);
    return [entriesAt(singles, fileOf(hash)), entriesAt(buckets, bucketOf(hash))];
  }
  for (const provider of providers.map(oneFolderDeeper))
    for (const file of filesOf(provider)) file.providers.push(provider);
  for (const service of services.map(oneFolderDeeper))
    for (const file of filesOf(service)) file.services.push(service);

  // Without the date, which no page would read there, an id's own file changes only when its entity does.
  const written = (files: Map<string, Entries>, date?: string): [string, string][] =>
    [...files].map(([path, entries]) => [path, writeCompiled(entries, date)]);
  return [...written(singles), ...written(buckets, validUntil)];
}

function entriesAt(files: Map<string, Entries>, path: string): Entries {
  const entries = files.get(path) ?? { providers: [], services: [] };
  files.set(path, entries);
  return entries;
}

/** Look-up files stand one folder deeper than the lists, and so do their paths to logos. */
const oneFolderDeeper = <T extends Entity>(entity: T): T => ({
  ...entity,
  logos: entity.logos.map((logo) => ({ ...logo, url: logo.url.replace(/^\.\//, '../') })),
});

const statusText = ({ providers, services }: Entries, validUntil?: string): string =>
  JSON.stringify({
    idphint: 'status',
    version: STATUS_VERSION,
    validUntil: validUntil ?? null,
    providers: providers.length,
    hidden: providers.filter((provider) => provider.hidden).length,
    services: services.length,
  });

const lastOfEachId = <T extends Entity>(entities: readonly T[]): T[] => [
  ...new Map(entities.map((entity) => [entity.id, entity])).values(),
];

/** By country, then id: neighbours share words and paths, which gzip rewards. */
function sorted<T extends Entity & { country?: string }>(entities: readonly T[]): T[] {
  const key = (entity: T): string => `${entity.country ?? ''} ${entity.id}`;
  return [...entities].sort((a, b) => (key(a) < key(b) ? -1 : 1));
}
