import { readFeed, type Feed } from '@idphint/core';
import { join } from 'node:path';
import { readIfThere, readVersioned } from '../publish/manifest';
import type { LoadedSource } from './load';
import { isUrl } from './read-document';

// What is published in a folder, for the next run to compare with. The file may be served, and the same input
// must give the same bytes, so it holds neither a path nor a URL nor the time of the run.

export const STATE_FILE = '.idphint-state.json';
const VERSION = 1;

export interface Counts {
  providers: number;
  services: number;
}

export interface SourceState extends Counts {
  /** An aggregate's `Name`. */
  name?: string | undefined;
  /** In milliseconds since 1970. */
  created?: number | undefined;
  validUntil?: number | undefined;
}

export interface State extends Counts {
  sources: SourceState[];
}

export const countsOf = ({ providers, services }: Feed): Counts => ({
  providers: providers.length,
  services: services.length,
});

/** Aggregates and downloads change by themselves. Any other file changes because the operator edits it. */
export const isWatched = ({ name, feed }: LoadedSource): boolean => !!feed.aggregate || isUrl(name);

export const stateOfSource = ({ feed }: LoadedSource): SourceState => ({
  ...feed.aggregate,
  ...countsOf(feed),
});

export const stateText = (published: Feed, sources: readonly LoadedSource[]): string =>
  JSON.stringify({
    version: VERSION,
    ...countsOf(published),
    sources: sources.filter(isWatched).map(stateOfSource),
  });

type Fields = Partial<Record<string, unknown>>;

const numberIn = (value: unknown): number | undefined => (typeof value === 'number' ? value : undefined);

function readSource(stored: unknown): SourceState {
  const { name, created, validUntil, providers, services }: Fields = { ...(stored as object) };
  return {
    name: typeof name === 'string' ? name : undefined,
    created: numberIn(created),
    validUntil: numberIn(validUntil),
    providers: numberIn(providers) ?? 0,
    services: numberIn(services) ?? 0,
  };
}

/** A folder without a sound state file is known by its lists, and an empty one has nothing to lose. */
export async function readState(dir: string): Promise<State> {
  const { providers, services, sources } = readVersioned(join(dir, STATE_FILE), VERSION);
  if (typeof providers === 'number' && typeof services === 'number' && Array.isArray(sources))
    return { providers, services, sources: sources.map(readSource) };
  return {
    providers: await countIn(dir, 'providers'),
    services: await countIn(dir, 'services'),
    sources: [],
  };
}

async function countIn(dir: string, list: keyof Counts): Promise<number> {
  const bytes = readIfThere(join(dir, `${list}.json`));
  if (!bytes) return 0;
  // Publishing replaces a damaged list, and refuses a foreign one.
  return readFeed(bytes).then(
    (feed) => feed[list].length,
    () => 0,
  );
}
