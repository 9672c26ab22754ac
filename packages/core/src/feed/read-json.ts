import { messageOf } from '../message-of';
import { IdpHintError, type Note } from '../note';
import { ENTRIES_PER_STEP, type Collector } from './collector';
import { readCilogonEntry } from './formats/cilogon';
import { readCompiled } from './formats/compiled';
import { readDiscoFeedEntry } from './formats/discofeed';
import { readDiscoJuiceEntry } from './formats/discojuice';
import type { EntryReader } from './formats/format';
import { readCollectionEntry, readOidcConfiguration } from './formats/openid';
import { readPlainProvider, readPlainService } from './formats/plain';
import { readThissEntry } from './formats/thiss';
import { checkDepth, checkEntityCount } from './limits';
import { asArray, cleanText, isObject, type Json } from './values';

export interface FeedText {
  text: string;
  /** The notes of decoding: a wrongly guessed encoding may be what broke the text. */
  notes: readonly Note[];
}

/** Gives the parsed document. Yields now and then, so that a page can take input while a long list is read. */
export function* readJsonText(input: FeedText, feed: Collector): Generator<void, unknown> {
  checkNesting(input.text);
  yield;
  const document = parseJson(input);
  yield;
  yield* readJson(document, feed);
  return document;
}

function parseJson({ text, notes }: FeedText): unknown {
  try {
    return JSON.parse(text);
  } catch (cause) {
    const reasons = [`${cleanText(messageOf(cause))}.`, ...notes.map((note) => note.message)];
    throw new IdpHintError(
      'feed-malformed',
      `The feed is cut off or is not valid JSON: ${reasons.join(' ')}`,
    );
  }
}

/** Runs before the parser, which would first build all of a hostile document. */
function checkNesting(text: string): void {
  let depth = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === 34) {
      // Skip the string. Its closing quote follows an even number of backslashes.
      let slashes: number;
      do {
        at = text.indexOf('"', at + 1);
        if (at < 0) return;
        for (slashes = 0; text.charCodeAt(at - slashes - 1) === 92;) slashes++;
      } while (slashes % 2);
    } else if (code === 91 || code === 123) checkDepth(++depth);
    else if (code === 93 || code === 125) depth--;
  }
}

const THISS_FIELDS = [
  'entity_id',
  'title_langs',
  'type',
  'hidden',
  'scope',
  'scopes',
  'domains',
  'entity_icon_url',
];

/** The format is told entry by entry, so that neither a bad first entry nor a mixed list misleads it. */
function readerFor(entry: Json): EntryReader | undefined {
  if ('DisplayNames' in entry) return readDiscoFeedEntry;
  if ('titles' in entry) return readDiscoJuiceEntry;
  if ('ui_infos' in entry || 'entity_types' in entry) return readCollectionEntry;
  if ('entityID' in entry || 'entity_id' in entry) {
    if (THISS_FIELDS.some((field) => field in entry)) return readThissEntry;
    return 'title' in entry || 'country' in entry || 'icon' in entry
      ? readDiscoJuiceEntry
      : readDiscoFeedEntry;
  }
  if ('EntityID' in entry) return readCilogonEntry;
  if ('issuer' in entry) return readOidcConfiguration;
  return typeof entry.id === 'string' ? readPlainProvider : undefined;
}

function* readJson(document: unknown, feed: Collector): Generator<void> {
  const met = { entry: false, knownEntry: false };
  function* readAll(list: unknown, reader?: EntryReader): Generator<void> {
    const entries = asArray(list);
    checkEntityCount(entries.length);
    for (const entry of entries) {
      if (feed.count() % ENTRIES_PER_STEP === 0) yield;
      met.entry = true;
      const read = isObject(entry) && (reader ?? readerFor(entry));
      met.knownEntry ||= !!read;
      if (read) read(entry, feed);
      else feed.skip('it is no object with an id');
    }
  }

  const wrapper = isObject(document) ? document : {};
  if ('idphint' in wrapper) {
    yield* readCompiled(wrapper, feed);
    return;
  }
  if (Array.isArray(wrapper.entities)) yield* readAll(wrapper.entities, readCollectionEntry);
  else
    yield* readAll([wrapper.discojuice, wrapper.providers].find(Array.isArray) ?? (document || [document]));
  if (Array.isArray(wrapper.providers)) yield* readAll(wrapper.services, readPlainService);
  if (met.entry && !met.knownEntry) throw unknownFormat('it has no entry with an id');
}

export const unknownFormat = (reason: string): IdpHintError =>
  new IdpHintError('feed-unknown-format', `The feed is in no known format: ${reason}.`);
