import { mergeFeeds, type Feed } from '@idphint/core';
import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, toFailure } from '../failure';
import { MAX_ENTITIES } from './limits';
import { isUrl, readDocument, type Document, type LoadOptions } from './read-document';
import { indexVerified, restrictUnsigned } from './unsigned';

/** All the files or pages of one SOURCE. */
export interface LoadedSource extends Document {
  name: string;
}

export interface Loaded {
  feed: Feed;
  sources: LoadedSource[];
}

/** Enough for the most entities that a feed may have, at 20 on a page. */
const MAX_PAGES = 5000;

/** Unlike a page, this takes all sources or none: a feed without one of them would lock its people out. */
export async function loadSources(names: readonly string[], options: LoadOptions): Promise<Loaded> {
  const sources: LoadedSource[] = [];
  for (const name of names) {
    try {
      sources.push({ name, ...(await loadSource(name, options)) });
    } catch (error) {
      const { code, message } = toFailure(error);
      throw new Failure(code, message.startsWith(name) ? message : `${name}: ${message}`);
    }
  }
  const signedFeeds = sources.filter((source) => source.signer).map((source) => source.feed);
  if (options.verify && !signedFeeds.length) {
    throw new Failure('signature-missing', '--cert was given, but no source is signed XML.');
  }
  const verified = indexVerified(signedFeeds);
  const feeds = sources.map(({ name, feed, signer }) =>
    signer ? feed : restrictUnsigned(feed, name, verified),
  );
  return { feed: mergeFeeds(feeds), sources };
}

function loadSource(name: string, options: LoadOptions): Promise<Document> {
  if (isUrl(name)) return loadPages(name, options);
  if (statSync(name, { throwIfNoEntry: false })?.isDirectory()) return loadCompiled(name, options);
  return readDocument(name, name, options);
}

/** The output of an earlier run. */
async function loadCompiled(dir: string, options: LoadOptions): Promise<Document> {
  const list = await readDocument(dir, join(dir, 'providers.json'), options);
  const services = join(dir, 'services.json');
  if (!existsSync(services)) return list;
  return { feed: mergeFeeds([list.feed, (await readDocument(dir, services, options)).feed]) };
}

/** An OpenID Federation collection comes in pages. Anything else is its own first and last page. */
async function loadPages(name: string, options: LoadOptions): Promise<Document> {
  const first = await readDocument(name, name, options);
  let { nextPage } = first.feed;
  if (!nextPage) return first;

  const pages = [first];
  const asked = new Set<string>();
  let entities = entitiesIn(first);
  while (nextPage) {
    const address = withParameters(name, nextPage);
    if (asked.has(address)) throw new Failure('source-incomplete', 'It sends the same page again.');
    asked.add(address);
    const page = await readDocument(name, address, options);
    pages.push(page);
    entities += entitiesIn(page);
    if (entities > MAX_ENTITIES || pages.length > MAX_PAGES)
      throw new Failure('feed-limit', 'The collection is over the limit of 100,000 entities or 5,000 pages.');
    nextPage = page.feed.nextPage;
  }
  const feed = mergeFeeds(pages.map((page) => page.feed));
  return {
    feed: { ...feed, notes: feed.notes.filter(({ code }) => code !== 'source-incomplete') },
    notModified: pages.every((page) => page.notModified),
    cacheFault: first.cacheFault,
  };
}

const entitiesIn = ({ feed }: Document): number => Math.max(feed.providers.length, feed.services.length);

function withParameters(address: string, parameters: Record<string, string>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(parameters)) url.searchParams.set(name, value);
  return url.href;
}
