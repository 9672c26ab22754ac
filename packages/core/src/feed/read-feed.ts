import { IdpHintError, type Note } from '../note';
import { createCollector } from './collector';
import { decodeFeed } from './decode';
import { checkSize } from './limits';
import type { Feed } from './model';
import { parseJson, readJson, unknownFormat } from './read-json';

export interface ReadFeedOptions {
  /** Where the feed came from. Relative logo paths are resolved against it. */
  baseUrl?: string;
  /**
   * The encoding of bytes that are neither UTF-8 nor UTF-16, such as `'windows-1250'`.
   * @default the XML declaration's, else Windows-1252 with a note
   */
  encoding?: string;
  /**
   * Leave out SAML entities whose `validUntil`, or their group's, has passed. There is a note either way.
   * @default false
   */
  skipExpired?: boolean;
}

/**
 * Reads federation metadata in any supported format. A bad entry is skipped with a note. Signatures are not
 * checked: `idphint feed` does that.
 * @throws {IdpHintError} where the input as a whole is no feed, or is past a limit.
 */
export async function readFeed(input: string | Uint8Array, options: ReadFeedOptions = {}): Promise<Feed> {
  const { text, notes } = feedText(input, options.encoding);
  const feed = createCollector(options.baseUrl);
  for (const { code, message } of notes) feed.note(code, message);
  if (text.startsWith('<')) {
    const { readSaml } = await import('./formats/saml');
    readSaml(text, feed, options.skipExpired);
  } else {
    readJson(parseJson(text), feed);
  }
  return feed.finish();
}

/** The input as text that starts like XML or JSON. */
export function feedText(input: string | Uint8Array, encoding?: string): { text: string; notes: Note[] } {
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
  if (!/^[<[{]/.test(text)) throw unknownFormat();
  return { text, notes };
}

/** Reads a feed that is parsed already, such as a hand-typed list. */
export function readParsed(document: unknown, baseUrl?: string): Feed {
  const feed = createCollector(baseUrl);
  readJson(document, feed);
  return feed.finish();
}
