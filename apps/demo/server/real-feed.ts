import { downloadFeed, readFeed } from '@idphint/core';
import { readFileSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { OWN_FEED } from '../src/config';
import type { Metadata } from './federation';

/** The feed of --feed. The demo serves it itself, so that its host need not allow this origin. */
export async function loadRealFeed(name: string): Promise<Metadata> {
  const body = /^https?:\/\//.test(name)
    ? (await downloadFeed(name)).bytes
    : readFileSync(resolve(process.env.INIT_CWD ?? '', name));
  const { providers } = await readFeed(body);
  const ids = providers
    .filter(({ id, hidden }) => !hidden && /^(https?|urn):[\w./:-]+$/.test(id))
    .map(({ id }) => id);
  if (!providers.length) throw new Error('it has no providers.');
  const [first = 'urn:example:none', second = first, proxy = second] = ids;
  console.log(`Read ${providers.length} providers from ${name}.`);
  const config = { feed: basename(name), count: providers.length, first, second, proxy };
  return { config, files: new Map([[OWN_FEED, body]]) };
}
