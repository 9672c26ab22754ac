import { fold, JOINT } from './fold';
import { KINDS } from './word-lists';

/** The words of a folded text of many lines. There is no string or object for a word: making those takes too long. */
export interface Words {
  text: string;
  /** By word: where it stands in the text, its `Kind` and its line. */
  start: Int32Array;
  end: Int32Array;
  kind: Uint8Array;
  line: Int32Array;
  /** By word: its first letter and its `letterSet`, which rule out nearly all words at a glance. */
  initial: Uint16Array;
  letters: Int32Array;
  /** By line: its first word. One more entry ends the last line. */
  lineStart: Int32Array;
}

/** An engine allocates a number of more bits. */
const SET_BITS = 30;

/** One bit for each letter of a word. Some letters share a bit. */
export function letterSet(word: string): number {
  let set = 0;
  for (let i = 0; i < word.length; i++) set |= 1 << (word.charCodeAt(i) % SET_BITS);
  return set;
}

export function countBits(bits: number): number {
  let n = bits - ((bits >>> 1) & 0x55555555);
  n = (n & 0x33333333) + ((n >>> 2) & 0x33333333);
  return Math.imul((n + (n >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Makes the function that gives the words with a value in one of the columns. Each value is looked for once. */
export function wordsBy(column: Uint8Array | Uint16Array): (value: number) => readonly number[] {
  const known = new Map<number, number[]>();
  return (value) => {
    if (known.has(value)) return known.get(value)!;
    const words: number[] = [];
    for (let at = column.indexOf(value); at >= 0; at = column.indexOf(value, at + 1)) words.push(at);
    known.set(value, words);
    return words;
  };
}

/** A word with any other letters is on no list. */
const LISTED_SETS = /* @__PURE__ */ new Set(Array.from(KINDS.keys(), letterSet));

const LINES_PER_STEP = 4000;

/** Folds lines and finds their words, in steps between which a page can handle input. */
export function* readLines(lines: readonly string[]): Generator<void, Words> {
  const pieces: string[] = [];
  for (let line = 0; line < lines.length; line += LINES_PER_STEP) {
    pieces.push(fold(`${lines.slice(line, line + LINES_PER_STEP).join('\n')}\n`));
    yield;
  }
  const text = pieces.join('');
  const most = text.length >> 1;
  const words: Words = {
    text,
    start: new Int32Array(most),
    end: new Int32Array(most),
    kind: new Uint8Array(most),
    line: new Int32Array(most),
    initial: new Uint16Array(most),
    letters: new Int32Array(most),
    lineStart: new Int32Array(lines.length + 1),
  };
  let at = 0;
  for (const [step, { length }] of pieces.entries()) {
    findWords(words, step * LINES_PER_STEP, at, (at += length));
    yield;
  }
  const count = words.lineStart[lines.length];
  for (const column of ['start', 'end', 'kind', 'line', 'initial', 'letters'] as const)
    Object.assign(words, { [column]: words[column].slice(0, count) });
  return words;
}

/** Adds the words of a part of the text that begins with `firstLine`. */
function findWords(words: Words, firstLine: number, from: number, to: number): void {
  const { text, start, end, kind, line, initial, letters, lineStart } = words;
  let thisLine = firstLine;
  let word = lineStart[firstLine]!;
  let set = 0;
  for (let at = from; at < to; at++) {
    const code = text.charCodeAt(at);
    if (code > 96 ? code < 123 || code > 127 : code > 47 && code < 58) {
      if (!set) {
        start[word] = at;
        initial[word] = code;
      }
      set |= 1 << (code % SET_BITS);
    } else if (set) {
      end[word] = at;
      if (LISTED_SETS.has(set)) kind[word] = KINDS.get(text.slice(start[word], at)) ?? 0;
      line[word] = thisLine;
      letters[word++] = set;
      set = 0;
    }
    if (code === 10) lineStart[++thisLine] = word;
  }
}

/** Whether a word begins its line or a part of it, as "Main" does in "Lake University (Main Campus)". */
export function opensPart({ text, start, end, line }: Words, word: number): boolean {
  if (line[word] !== line[word - 1]) return true;
  return start[word]! - end[word - 1]! > 1 && /[-(,:|]|\t /.test(text.slice(end[word - 1], start[word]));
}

const MAX_TYPED_WORDS = 30;

/** The folded words of a short text. A run of a script without spaces is one word here. */
export function wordsOf(text: string): string[] {
  const joined = fold(text)
    .replaceAll(JOINT + JOINT, '')
    // "King's" and "U.C.L." are one word each.
    .replace(/['`](?=s\b)/g, '')
    .replace(/\b\w(?:\.\w\b)+/g, (dotted) => dotted.replaceAll('.', ''));
  return joined.match(/[a-z\d\x80-\uffff]+/g)?.slice(0, MAX_TYPED_WORDS) ?? [];
}
