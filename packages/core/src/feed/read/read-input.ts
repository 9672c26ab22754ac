import { loadChunk } from '../../load-chunk';
import { IdpHintError, type Note, type NoteCode } from '../../note';
import { inSlices } from '../../slices';
import { createCollector } from './collector';
import { decodeFeed } from './decode';
import { checkSize } from '../model/limits';
import { checkJsonNesting } from './nesting';
import { readJson, type JsonOutcome } from './read-json';
import type { ReadFeedOptions, ReadFeedResult } from './read-types';
import { withRemarks, type RemarkingCollector } from './remarks';

interface FeedText {
  /** As it was given, so that a message can count its lines. */
  whole: string;
  /** Without the white space around it. */
  text: string;
  /** The notes of decoding: a wrongly guessed encoding may be what broke the text. */
  notes: readonly Note[];
}

export async function readInput(
  input: string | Uint8Array,
  options: ReadFeedOptions,
): Promise<ReadFeedResult> {
  const decoded = feedText(input, options.encoding);
  const feed = withRemarks(createCollector(options.baseUrl));
  for (const { code, message } of decoded.notes) feed.note(code, message);
  if (/^<(?!\?php)/.test(decoded.text)) {
    const { readSaml } = await loadChunk(() => import('./formats/saml'));
    const facts = await inSlices(readSaml(decoded.whole, feed, options.skipExpired));
    return { ...feed.finish(), ...facts };
  }
  const { nextPage } = await readJsonText(decoded, feed);
  if (!nextPage) return feed.finish();
  feed.note('source-incomplete', 'The feed is one page of several. openIdFederationSource loads all.');
  return { ...feed.finish(), nextPage };
}

function feedText(input: string | Uint8Array, encoding?: string): FeedText {
  checkSize(input.length);
  const notes: Note[] = [];
  const whole = typeof input === 'string' ? input : decodeFeed(input, notes, encoding);
  // JavaScript counts a byte-order mark as white space.
  const text = whole.trim();
  if (!text) throw new IdpHintError('feed-empty', 'The feed is empty.');
  if (/<(!doctype\s+html|html|head|body)[\s>]/i.test(/^<[^]{0,300}/.exec(text)?.[0] ?? '')) {
    throw new IdpHintError(
      'feed-html',
      'The feed is an HTML page: a wrong address, or a login or error page.',
    );
  }
  return { whole, text, notes };
}

async function readJsonText(
  { whole, text, notes }: FeedText,
  feed: RemarkingCollector,
): Promise<JsonOutcome> {
  if (!/^[[{]/.test(text)) throw await refusal('feed-unknown-format', (why) => why.describeText(text));
  let document: unknown;
  function* read(): Generator<void, JsonOutcome | undefined> {
    checkJsonNesting(text);
    yield;
    document = parseJson(text);
    yield;
    return document === undefined ? undefined : yield* readJson(document, feed);
  }
  const outcome = await inSlices(read());
  if (!outcome) throw await refusal('feed-malformed', (why) => why.describeJsonFault(whole, notes));
  if (!outcome.isFeed) throw await refusal('feed-unknown-format', (why) => why.describeJson(document));
  return outcome;
}

/** Undefined for what is no JSON. Engines word their errors differently, and most name no line. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const loadExplanations = () => import('./explain');
type Explanations = Awaited<ReturnType<typeof loadExplanations>>;

/** The explanations load only when one is needed. Where they cannot, the code still tells what is wrong. */
async function refusal(code: NoteCode, explain: (why: Explanations) => string): Promise<IdpHintError> {
  const message = await loadExplanations().then(explain, () => 'The feed cannot be read.');
  return new IdpHintError(code, message);
}
