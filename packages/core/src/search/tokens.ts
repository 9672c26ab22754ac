import { foldCode, isUnspaced, maySpellOne, SEPARATOR, spelledOut } from './fold';

// Indexing is bound by allocation, so a text is cut into words without making a string or an object of any.

/** Of a longer name, only so much is searched. */
export const MAX_TEXT = 400;
/** One character folds to at most 18 letters. */
export const MAX_FOLDED = 18 * MAX_TEXT;

export const Flag = {
  /** Only a hyphen, apostrophe, dot or `&` parts it from the word before: people also type the two as one. */
  glued: 1,
  /** A dash, comma, colon or bracket stands before it. */
  afterBreak: 2,
  /** One character of a script without spaces. */
  unspaced: 4,
  /** The same, and the next token goes on with that run. */
  paired: 8,
  /** It may have another usual spelling. */
  respellable: 16,
} as const;

/** The words of one text. */
export interface Tokens {
  count: number;
  /** The folded letters of all words, with nothing between them. */
  letters: Int32Array;
  /** Token `i` has the letters from `at[i]` up to `at[i + 1]`. */
  at: Int32Array;
  /** Where each token stands in the text. */
  start: Int32Array;
  end: Int32Array;
  flags: Int32Array;
}

export const createTokens = (): Tokens => ({
  count: 0,
  letters: new Int32Array(MAX_FOLDED),
  at: new Int32Array(MAX_TEXT + 1),
  start: new Int32Array(MAX_TEXT),
  end: new Int32Array(MAX_TEXT),
  flags: new Int32Array(MAX_TEXT),
});

/** Fills `tokens` with the folded words of a text. */
export function tokenize(text: string, tokens: Tokens): void {
  const length = Math.min(text.length, MAX_TEXT);
  tokens.count = 0;
  for (let position = 0; position < length;) {
    const token = tokens.count;
    const end = readWord(text, position, length, tokens);
    if (tokens.at[token + 1] === tokens.at[token]) {
      position = end + 1;
      continue;
    }
    tokens.start[token] = position;
    tokens.end[token] = end;
    tokens.count++;
    const gap = token > 0 ? position - tokens.end[token - 1]! : -1;
    if (gap >= 0 && (gap !== 1 || text.charCodeAt(position - 1) !== 32)) attach(text, tokens, token, gap);
    position = end;
  }
}

/** Reads the letters of the next token, if one starts here. Returns where they end. */
function readWord(text: string, from: number, length: number, { count, letters, at, flags }: Tokens): number {
  const first = at[count]!;
  let free = first;
  let flag = 0;
  let position = from;
  for (let previous = 0; position < length; position++) {
    const code = text.charCodeAt(position);
    if (code < 128) {
      const lower = code | 32;
      if (flag & Flag.unspaced || !((lower >= 97 && lower <= 122) || (code >= 48 && code <= 57))) break;
      if (maySpellOne(previous, lower)) flag |= Flag.respellable;
      letters[free++] = previous = lower;
      continue;
    }
    const point = text.codePointAt(position)!;
    const folded = foldCode(point);
    if (folded === SEPARATOR) break;
    const unspaced = folded !== '' && isUnspaced(folded.charCodeAt(0));
    if (folded !== '' && free > first && (unspaced || flag & Flag.unspaced)) break;
    if (unspaced) flag = Flag.unspaced;
    else if (spelledOut(point)) flag |= Flag.respellable;
    for (let i = 0; i < folded.length; i++) letters[free++] = folded.charCodeAt(i);
    if (point > 0xffff) position++;
  }
  at[count + 1] = free;
  flags[count] = flag;
  return position;
}

const APOSTROPHES = "'’`´ʼ‘";
export const GLUE = `-.&‐‑·${APOSTROPHES}`;
const BREAK = /[-–(,:|]/;

/** Ties a token to the one before, where anything but one space parts them. */
function attach(text: string, tokens: Tokens, token: number, gap: number): void {
  const { letters, at, start, end, flags } = tokens;
  const last = token - 1;
  const between = text.slice(end[last], start[token]);
  if (flags[last]! & flags[token]! & Flag.unspaced && gap === 0) flags[last]! |= Flag.paired;
  else if (gap !== 1 || !GLUE.includes(between)) flags[token]! |= BREAK.test(between) ? Flag.afterBreak : 0;
  else {
    // "U.C.L." and "King's" are one word each.
    const continues =
      between === '.'
        ? at[token]! - at[last]! === 1 || text.charAt(end[last]! - 2) === '.'
        : letters[at[token]!] === 115 && APOSTROPHES.includes(between);
    if (continues && at[token + 1]! - at[token]! === 1) {
      at[token] = at[token + 1]!;
      end[last] = end[token]!;
      tokens.count--;
    } else flags[token]! |= Flag.glued;
  }
}

/** Where a token's letters end. In a script without spaces it takes in the next one, so that any part is found. */
export const wordEnd = ({ at, flags }: Tokens, token: number): number =>
  at[token + (flags[token]! & Flag.paired ? 2 : 1)]!;

/** The last character of an unspaced run, which the pair before it holds too. */
export const isTail = ({ flags }: Tokens, token: number): boolean =>
  token > 0 && (flags[token - 1]! & Flag.paired) > (flags[token]! & Flag.paired);
