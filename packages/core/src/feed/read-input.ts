import { loadChunk } from '../load-chunk';
import { IdpHintError, quote, type Note } from '../note';
import { inSlices } from '../slices';
import { createCollector } from './collector';
import { decodeFeed } from './decode';
import { checkSize } from './limits';
import type { Feed } from './model';
import type { ReadFeedOptions } from './read-feed';
import { readJsonText, unknownFormat, type FeedText } from './read-json';
import { cleanText, isObject } from './values';

export async function readInput(input: string | Uint8Array, options: ReadFeedOptions): Promise<Feed> {
  const decoded = feedText(input, options.encoding);
  const feed = createCollector(options.baseUrl);
  for (const { code, message } of decoded.notes) feed.note(code, message);
  if (decoded.text.startsWith('<')) {
    const { readSaml } = await loadChunk(() => import('./formats/saml'));
    await inSlices(readSaml(decoded.text, feed, options.skipExpired));
  } else {
    await inSlices(readJsonText(decoded, feed));
  }
  return feed.finish();
}

/** One page of an OpenID Federation collection, and where the next one starts. */
export async function readPage(bytes: Uint8Array, baseUrl: string): Promise<Feed & { next: string }> {
  const feed = createCollector(baseUrl);
  const page = await inSlices(readJsonText(feedText(bytes), feed));
  return { ...feed.finish(), next: isObject(page) ? cleanText(page.next) : '' };
}

/** The input as text that starts like XML or JSON. */
function feedText(input: string | Uint8Array, encoding?: string): FeedText {
  checkSize(input.length);
  const notes: Note[] = [];
  // JavaScript counts a byte-order mark as white space.
  const text = (typeof input === 'string' ? input : decodeFeed(input, notes, encoding)).trim();
  if (!text) throw new IdpHintError('feed-empty', 'The feed is empty.');
  if (/<(!doctype\s+html|html|head|body)[\s>]/i.test(/^<[^]{0,300}/.exec(text)?.[0] ?? '')) {
    throw new IdpHintError(
      'feed-html',
      'The feed is an HTML page: a wrong address, or a login or error page.',
    );
  }
  if (text.startsWith('\x1f')) throw unknownFormat('it seems to be compressed with gzip; unpack it first');
  if (!/^[<[{]/.test(text))
    throw unknownFormat(`it starts with ${quote(text.slice(0, 20))}, not with XML or JSON`);
  return { text, notes };
}
