import { downloadFeed, mergeFeeds, readFeed, type Download, type Feed } from '@idphint/core';
import { readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Failure, toFailure } from '../failure';
import { signedContent } from '../signature/signed-content';
import type { Trust } from '../signature/verify';
import { progress } from '../terminal';

export interface LoadOptions {
  /** `false`: check no signature. Undefined: the same for files, but XML from a URL is refused. */
  verify: Trust | false | undefined;
  allowExpired: boolean;
  encoding?: string | undefined;
  timeout?: number;
}

export interface Loaded {
  feed: Feed;
  sources: { name: string; verified: boolean }[];
}

const MAX_BYTES = 256 * 2 ** 20;

const isUrl = (name: string): boolean => /^https?:\/\//i.test(name);

/** Unlike a page, this takes all sources or none: a feed without one of them would lock its people out. */
export async function loadSources(names: readonly string[], options: LoadOptions): Promise<Loaded> {
  const feeds: Feed[] = [];
  const sources: Loaded['sources'] = [];
  for (const name of names) {
    try {
      const { feed, verified } = await loadOne(name, options);
      feeds.push(feed);
      sources.push({ name, verified });
    } catch (error) {
      const { code, message } = toFailure(error);
      throw new Failure(code, message.startsWith(name) ? message : `${name}: ${message}`);
    }
  }
  if (options.verify && !sources.some((source) => source.verified)) {
    throw new Failure('signature-missing', '--cert was given, but no source is signed XML.');
  }
  return { feed: mergeFeeds(feeds), sources };
}

async function loadOne(
  name: string,
  { verify, allowExpired, encoding, timeout }: LoadOptions,
): Promise<{ feed: Feed; verified: boolean }> {
  progress(`Loading ${name}`);
  const loaded: Pick<Download, 'bytes'> & Partial<Download> = isUrl(name)
    ? await downloadFeed(name, { timeout })
    : { bytes: readFile(name) };
  const isJson = /^[[{]/.test(
    Buffer.from(loaded.bytes.subarray(0, 65_536))
      .toString('latin1')
      .replace(/^[^!-~]+/, ''),
  );
  // The name is the operator's word and the content is not: whoever swaps signed XML for JSON must not pass.
  const verified = !!verify && !(isJson && /\.json(\?|$)/i.test(name));
  if (verify && verified) {
    if (isJson)
      throw new Failure(
        'signature-missing',
        'It is JSON, which has no signature. With --cert, only a source named *.json may be.',
      );
    progress(`Verifying ${name}`);
    loaded.bytes = await signedContent(loaded.bytes, verify);
  }

  progress(`Reading ${name}`);
  const feed = await readFeed(loaded.bytes, {
    baseUrl: loaded.url,
    encoding: encoding ?? loaded.charset,
    skipExpired: !allowExpired,
  });
  if (verify === undefined && isUrl(name) && !isJson) {
    throw new Failure(
      'signature-unchecked',
      'XML from a URL needs --cert FILE, or --no-verify to take it unchecked.',
    );
  }
  const expired = feed.notes.find((note) => note.code === 'feed-expired');
  if (expired && !allowExpired)
    throw new Failure(expired.code, `${expired.message} Pass --allow-expired to use it anyway.`);
  for (const note of feed.notes)
    if (note.code === 'entry-expired' && !allowExpired) note.message += ' It was left out.';
  return { feed, verified };
}

function readFile(path: string): Uint8Array {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new Failure('source-not-found', `There is no file ${path}.`);
  if (stats.isDirectory()) return readFile(join(path, 'providers.json'));
  if (stats.size > MAX_BYTES) throw new Failure('feed-limit', 'The feed is over the limit of 256 MB.');
  return readFileSync(path);
}
