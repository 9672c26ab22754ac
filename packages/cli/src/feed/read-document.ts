import { readFeed, type ReadFeedResult } from '@idphint/core';
import type { KeyObject } from 'node:crypto';
import { CacheEntry } from '../download/cache';
import { download, type Downloaded } from '../download/download';
import { Failure } from '../failure';
import { signedContent } from '../signature/signed-content';
import type { Trust } from '../signature/verify';
import { progress } from '../terminal';
import { readFile, startsLikeJson, unpacked } from './bytes';

export interface LoadOptions {
  /** `false`: check no signature. Undefined: the same for files, but XML from a URL is refused. */
  verify: Trust | false | undefined;
  /** What a `validUntil` does. `'allow-past'` still needs it to be a date. */
  validUntil: 'enforce' | 'allow-past' | 'ignore';
  encoding?: string | undefined;
  /** How long a server may stay silent, in milliseconds. */
  timeout: number;
  /** Where downloads are kept for the next run. */
  cacheDir?: string | undefined;
}

/** One file, or one reply of a server. */
export interface Document extends Partial<Pick<Downloaded, 'notModified' | 'cacheFault'>> {
  feed: ReadFeedResult;
  /** Present where a signature was verified. */
  signer?: KeyObject | undefined;
}

export const isUrl = (name: string): boolean => /^https?:\/\//i.test(name);

/** `name` is the source as the operator gave it, and `address` one of its files or pages. */
export async function readDocument(name: string, address: string, options: LoadOptions): Promise<Document> {
  progress(`Loading ${address}`);
  if (!isUrl(address)) return check(name, { bytes: readFile(address) }, options);
  const cache = options.cacheDir ? new CacheEntry(options.cacheDir, address) : undefined;
  const reply = await download(address, options.timeout, cache);
  try {
    const { notModified, cacheFault } = reply;
    return { ...(await check(name, reply, options)), notModified, cacheFault };
  } catch (error) {
    // A server that mends its file may keep its ETag, and would then confirm the bad copy for good.
    cache?.remove();
    throw error;
  }
}

async function check(
  name: string,
  given: Pick<Downloaded, 'bytes'> & Partial<Downloaded>,
  { verify, validUntil, encoding }: LoadOptions,
): Promise<Document> {
  const bytes = unpacked(given.bytes);
  const isJson = startsLikeJson(bytes);
  if (verify && isJson) checkNamedJson(name);
  progress(`Reading ${name}`);
  const signed = verify && !isJson ? await signedContent(bytes, verify) : undefined;
  const feed = await readFeed(signed?.content ?? bytes, {
    baseUrl: given.url,
    encoding: encoding ?? given.charset,
    skipExpired: validUntil === 'enforce',
  });
  if (verify === undefined && isUrl(name) && !isJson) {
    throw new Failure(
      'signature-unchecked',
      'XML from a URL needs --cert FILE, or --no-verify to take it unchecked.',
    );
  }
  checkDates(feed, validUntil);
  return { feed, signer: signed?.signer };
}

/** The name is the operator's word and the content is not: whoever swaps signed XML for JSON must not pass. */
function checkNamedJson(name: string): void {
  if (/\.json(\.gz)?(\?|$)/i.test(name)) return;
  throw new Failure(
    'signature-missing',
    'It is JSON, which has no signature. With --cert, only a source named *.json may be.',
  );
}

function checkDates({ notes }: ReadFeedResult, validUntil: LoadOptions['validUntil']): void {
  for (const note of notes) {
    const { code, message } = note;
    if (code === 'feed-date' && validUntil !== 'ignore') throw new Failure(code, message);
    if (validUntil !== 'enforce') continue;
    if (code === 'feed-expired') throw new Failure(code, `${message} Pass --allow-expired to use it anyway.`);
    if (code === 'entry-expired' || code === 'entry-date') note.message += ' It was left out.';
  }
}
