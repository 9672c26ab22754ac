import { quote, type Note } from '../note';
import { decode, nameOf } from '../query';
import type { Hint } from './hint';
import { createParser, type HintParser } from './parse';

// Encoding may be repaired, identity never: a reading counts only where it lands exactly on a trusted id.

const MAX_EXTRA_DECODINGS = 2;
/** How many list items an id with bare commas is put together from. */
const MAX_JOINED_ITEMS = 4;
const NOT_ENCODED = 'it was not percent-encoded';

/** One way to read a part of a link, and what is wrong with the link if that is the right one. */
interface Guess {
  hint: Hint;
  faults: readonly string[];
}

/** What a part of a link comes to: a guess that is trusted, or an id that stayed untrusted. */
type Finding = Guess | string;

interface Context {
  params: readonly string[] | undefined;
  isTrusted: (id: string) => boolean;
  /** Counts the hints that splitting brings to light, against the limits of one link. */
  listParser: HintParser;
}

export interface Reading {
  /** Trusted hints, in the link's order. */
  hints: Hint[];
  /** The ids that stayed untrusted, in their likeliest reading. */
  unknown: string[];
}

/** Reads raw list items: by the standard first, then as the sloppy senders meant them. */
export function readTrusted(
  items: readonly string[],
  { params, isTrusted, notes }: Omit<Context, 'listParser'> & { notes: Note[] },
): Reading {
  const reading: Reading = { hints: [], unknown: [] };
  for (const finding of readItems(items, { params, isTrusted, listParser: createParser(params) })) {
    if (typeof finding === 'string') {
      reading.unknown.push(finding);
      continue;
    }
    reading.hints.push(finding.hint);
    if (finding.faults.length) notes.push(repaired(finding));
  }
  return reading;
}

function readItems(items: readonly string[], context: Context): Finding[] {
  const findings: Finding[] = [];
  for (let at = 0; at < items.length; at++) {
    const item = items[at] ?? '';
    const alone = readAlone(item, context);
    const joined = alone ? undefined : readJoined(items.slice(at, at + MAX_JOINED_ITEMS), context);
    if (alone) {
      findings.push(alone);
    } else if (joined) {
      findings.push(joined.guess);
      at += joined.count - 1;
    } else {
      findings.push(...takeApart(decode(item) ?? '', [], MAX_EXTRA_DECODINGS, context));
    }
  }
  return findings;
}

/** One item, decoded as the standard says, or else as it stands. */
function readAlone(item: string, context: Context): Guess | undefined {
  const text = decode(item);
  const isBare = /[/:]/.test(item);
  const decoded = text ? readWhole(text, isBare ? [NOT_ENCODED] : [], context) : undefined;
  // An item with an encoded colon was encoded, whatever else it holds.
  if (decoded || text === item || /%(25)*3A/i.test(item)) return decoded;
  return firstTrusted([{ hint: parse(item, context), faults: [NOT_ENCODED] }], context);
}

/** The first few items as one id that has bare commas. */
function readJoined(items: readonly string[], context: Context): { guess: Guess; count: number } | undefined {
  for (let count = 2; count <= items.length; count++) {
    // An item that starts with a scheme is the next hint, not the rest of this one.
    if (/^[a-z]+(:|%3A)/i.test(items[count - 1] ?? '')) break;
    const text = decode(items.slice(0, count).join());
    if (!text) continue;
    const guess = { hint: parse(text, context), faults: ['a comma inside it was not encoded'] };
    if (context.isTrusted(guess.hint.id)) return { guess, count };
  }
  return undefined;
}

/** A decoded text as it stands, with form-encoded spaces, and with its query as part of the id. */
function readWhole(text: string, faults: readonly string[], context: Context): Guess | undefined {
  if (endOfChain(text, context.listParser) < text.length) return undefined;
  const hint = parse(text, context);
  const guesses = [{ hint, faults: text === text.trim() ? faults : [...faults, 'it had spaces around it'] }];
  if (text.includes('+')) {
    guesses.push({
      hint: parse(text.replaceAll('+', ' '), context),
      faults: [...faults, 'it had "+" for a space'],
    });
  }
  if (hint.id !== text) {
    guesses.push({ hint: { id: text, next: [] }, faults: [...faults, 'its query is part of the id'] });
  }
  return firstTrusted(guesses, context);
}

/** A decoded text that is no trusted id may be a list whose commas were encoded, or be encoded still. */
function takeApart(text: string, faults: readonly string[], decodings: number, context: Context): Finding[] {
  const readOrTakeApart = (part: string, fault: string, decodingsLeft: number): Finding[] => {
    const whole = readWhole(part, [...faults, fault], context);
    return whole ? [whole] : takeApart(part, [...faults, fault], decodingsLeft, context);
  };

  const { id } = parse(text, context);
  const pieces = splitList(text, context.listParser);
  if (pieces.length > 1 && /[^,\s]/.test(id)) {
    return pieces
      .filter((piece) => piece.trim())
      .flatMap((piece) => {
        context.listParser.hint(piece);
        return readOrTakeApart(piece, 'the comma between hints was encoded', decodings);
      });
  }

  // Only an id that is still encoded as a whole is decoded again, never the hints nested in a clear one.
  const again = decodings && !id.includes(':') ? decode(text) : undefined;
  if (again && again !== text) return readOrTakeApart(again, 'it was encoded more than once', decodings - 1);
  return id ? [id] : [];
}

/** Commas after a nested hint's name belong to that hint: an untrusted proxy's list must not surface. */
function splitList(text: string, parser: HintParser): string[] {
  const [start, end] = [startOfChain(text, parser), endOfChain(text, parser)];
  const pieces = text.slice(0, start).split(',');
  pieces.push((pieces.pop() ?? '') + text.slice(start, end));
  return [...pieces, ...(end < text.length ? [text.slice(end + 1)] : [])];
}

const startOfChain = (text: string, parser: HintParser): number =>
  [...text.matchAll(/[?&]([^?&=]*)=/g)].find((pair) => parser.isNested(nameOf(pair[1] ?? '')))?.index ??
  text.length;

/**
 * A router that writes the query anew encodes a list's commas, so that what follows a chain seems a part of it. But
 * a chain's own hints are encoded once more, and the first one that is not has belonged to the outer list.
 */
function endOfChain(text: string, parser: HintParser): number {
  const start = startOfChain(text, parser);
  const bare = text.slice(start).search(/,[ +]*[a-z][a-z\d+.-]*:|#/i);
  const own = text.slice(start, start + bare);
  return text[start + bare] === ',' && bare > 0 && /%(25)*3A/i.test(own) && !own.includes(':')
    ? start + bare
    : text.length;
}

/** Each reading is a guess at the same link, so each has the limits to itself. */
const parse = (text: string, { params }: Context): Hint => createParser(params).hint(text);

const firstTrusted = (guesses: readonly Guess[], { isTrusted }: Context): Guess | undefined =>
  guesses.find(({ hint }) => isTrusted(hint.id));

const repaired = ({ hint, faults }: Guess): Note => ({
  code: 'hint-repaired',
  message: `The hint for ${quote(hint.id)} was repaired: ${[...new Set(faults)].join('; ')}.`,
});
