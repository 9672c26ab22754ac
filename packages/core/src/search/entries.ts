import { otherSpelling } from './fold';
import { createTokens, Flag, isTail, tokenize, wordEnd, type Tokens } from './tokens';
import type { Vocabulary } from './vocabulary';

/** How much a match counts, out of 100, by where the word came from. */
export const Strength = {
  name: 100,
  respelled: 98,
  domain: 92,
  keyword: 86,
  initials: 84,
  city: 70,
  host: 62,
} as const;

/** Receives the id of a word under which a text is found, and a bit for each token that it stands for. */
type Emit = (id: number, strength: number, tokens: number) => void;

export const bit = (token: number): number => 1 << (token < 29 ? token : 29);
const bits = (first: number, last: number): number => bit(last) * 2 - bit(first);

const MAX_GLUED = 4;
const MAX_INITIALS = 8;

/** Finds every word under which a text is found. The index and the highlights both go by it. */
export class EntryReader {
  /** Of the text that was read last: its tokens, and a bit for each that is no small word. */
  readonly tokens = createTokens();
  main = 0;
  /** The bit of its first word that is neither small nor "university". */
  lead = 0;

  private readonly respelled = createTokens();
  private readonly initials = new Int32Array(32);
  private readonly words: Vocabulary;
  private readonly adds: boolean;
  private readonly emit: Emit;

  /** Without `adds`, a word that the vocabulary lacks has the id -1. */
  constructor(words: Vocabulary, adds: boolean, emit: Emit) {
    this.words = words;
    this.adds = adds;
    this.emit = emit;
  }

  /** A text's own words, their other spellings, and glued ones as one. */
  readWords(text: string): void {
    const { tokens, words } = this;
    const { letters, at, flags } = tokens;
    tokenize(text, tokens);
    this.main = this.lead = 0;
    for (let i = 0, run = 0; i < tokens.count; i++) {
      const id = this.put(letters, at[i]!, wordEnd(tokens, i), Strength.name, bit(i));
      if ((id < 0 || id >= words.smallEnd) && !isTail(tokens, i)) this.main |= bit(i);
      if (id >= words.universityEnd) this.lead ||= bit(i);
      if (flags[i]! & Flag.respellable) this.respell(text, tokens, i);
      if (!(flags[i]! & Flag.glued) || i - run >= MAX_GLUED) run = i;
      else this.put(letters, at[run]!, at[i + 1]!, Strength.respelled, bits(run, i));
    }
  }

  /** The words of a name, and the acronyms of all of it and of its first part: "Lake University (Main Campus)". */
  readName(text: string): void {
    this.readWords(text);
    const { count, flags } = this.tokens;
    let first = 0;
    for (let i = 0, isFirstPart = true; i < count; i++) {
      if (flags[i]! & Flag.unspaced) first = i + 1;
      else if (isFirstPart && i > first && flags[i]! & Flag.afterBreak) {
        // A lone first word is usually the acronym itself, and the name follows.
        if (i - first === 1) first = i;
        else isFirstPart = !this.putInitials(first, i - 1);
      }
    }
    this.putInitials(first, count - 1);
  }

  /** Without the small words, and with one where there is just one. False where they make no acronym. */
  private putInitials(first: number, last: number): boolean {
    const { initials, main } = this;
    const { letters, at } = this.tokens;
    let short = 0;
    let long = 16;
    for (let i = first; i <= last && long < 32; i++) {
      if (main & bit(i)) initials[short++] = letters[at[i]!]!;
      if (short > 0) initials[long++] = letters[at[i]!]!;
    }
    if (short < 2 || short > MAX_INITIALS) return false;
    this.put(initials, 0, short, Strength.initials, bits(first, last));
    if (long - 16 === short + 1) this.put(initials, 16, long, Strength.initials, bits(first, last));
    return true;
  }

  private respell(text: string, { start, end }: Tokens, token: number): void {
    const other = otherSpelling(text.slice(start[token], end[token]));
    if (other === undefined) return;
    tokenize(other, this.respelled);
    this.put(this.respelled.letters, 0, this.respelled.at[1]!, Strength.respelled, bit(token));
  }

  private put(letters: Int32Array, from: number, to: number, strength: number, tokens: number): number {
    const id = this.words.idOf(letters, from, to, this.adds);
    this.emit(id, strength, tokens);
    return id;
  }
}
