import type { Index } from './build-index';
import { Strength } from './entries';
import { createTokens, isTail, tokenize, wordEnd, type Tokens } from './tokens';
import { countBits, letterSet, typoTest } from './typos';
import type { Vocabulary } from './vocabulary';
import { ONLY_TYPED } from './word-lists';

/** How well a typed word fits a word of the index, out of 100. */
export const Fit = {
  whole: 100,
  synonym: 96,
  shortStart: 81,
  start: 72,
  typo: 56,
  twoTypos: 48,
  startWithTypo: 44,
} as const;

/** Where a word stands in the query. The last one may not be typed to its end. */
type Place = 'alone' | 'inner' | 'last';

/** One typed word, looked up. */
export interface Term {
  /** Its folded letters. */
  word: Int32Array;
  isSmall: boolean;
  /** Whether it may be the beginning of an acronym, as in "IIT Madras". */
  opensAcronym: boolean;
  /** By word of the index. */
  fit: Uint8Array;
  /** By provider: the best fit times strength, out of 100. */
  best: Uint8Array;
  /** The providers that have it. */
  found: number[];
  /** Higher for a word that fewer providers have. */
  weight: number;
}

const MAX_TERMS = 30;
/** Up to this length, a word with one letter wrong is mostly another word. */
const SHORT_WORD = 5;
/** The listed words weigh the same in every feed: about as much as a word that half of the providers have, or all. */
const UNIVERSITY_WEIGHT = 1;
const SMALL_WORD_WEIGHT = 0.2;

/** What a typed word is worth against one entry, out of 100. */
export function valueOf(term: Term, fit: number, strength: number): number {
  if (fit < Fit.whole && strength <= Strength.domain) {
    // With one letter wrong, an acronym or a short label is somebody else's.
    if (fit < Fit.start && (strength === Strength.initials || term.word.length < 6)) return 0;
    if (strength === Strength.initials && !term.opensAcronym) return 0;
  }
  return ((fit * strength) / 100) | 0;
}

let tokens: Tokens | undefined;

/** A query's words, as folded letters. */
export function wordsOf(query: string): Int32Array[] {
  tokenize(query.normalize('NFKC'), (tokens ??= createTokens()));
  const words: Int32Array[] = [];
  for (let i = 0; i < tokens.count && words.length < MAX_TERMS; i++) {
    if (!isTail(tokens, i)) words.push(tokens.letters.slice(tokens.at[i], wordEnd(tokens, i)));
  }
  return words;
}

const RECENT_TERMS = 40;
const recentTermsOf = /* @__PURE__ */ new WeakMap<Index, Map<string, Term>>();

/** Looks up words. Those of the keystrokes before are reused, so typing costs one look-up. */
export function readTerms(index: Index, words: readonly Int32Array[]): Term[] {
  const recentTerms = recentTermsOf.get(index) ?? new Map<string, Term>();
  recentTermsOf.set(index, recentTerms);
  return words.map((word, i) => {
    let place: Place = i < words.length - 1 ? 'inner' : 'last';
    if (words.length === 1) place = 'alone';
    const key = place + word.join();
    const term = recentTerms.get(key) ?? lookUp(index, word, place);
    if (recentTerms.size >= RECENT_TERMS) recentTerms.clear();
    recentTerms.set(key, term);
    return term;
  });
}

function lookUp(index: Index, word: Int32Array, place: Place): Term {
  const { words, postingStart, postings, textStart } = index;
  const providerCount = textStart.length - 1;
  const own = words.idOf(word, 0, word.length);
  const isSmall = own >= 0 && own < words.smallEnd;
  const found: number[] = [];
  const term = {
    found,
    word,
    isSmall,
    opensAcronym: word.length > (place === 'inner' ? 1 : 2),
    fit: new Uint8Array(words.size),
    best: new Uint8Array(providerCount),
    weight: 0,
  };

  function add(id: number, fit: number): void {
    if (term.fit[id]! >= fit) return;
    term.fit[id] = fit;
    const { best } = term;
    for (let i = postingStart[id]!, end = postingStart[id + 1]!; i < end; i++) {
      const provider = postings[i]! >> 7;
      const value = valueOf(term, fit, postings[i]! & 127);
      if (value <= best[provider]!) continue;
      if (!best[provider]) found.push(provider);
      best[provider] = value;
    }
  }

  if (meansUniversity(words, own, place)) {
    add(own, Fit.whole);
    for (let id = words.smallEnd + ONLY_TYPED; id < words.universityEnd; id++) add(id, Fit.synonym);
  }
  // A few letters are as likely the beginning of a word as all of one.
  const start = place === 'alone' && word.length <= 4 ? Fit.shortStart : Fit.start;
  for (const id of words.startingWith(word)) {
    const share = word.length / words.lengthOf(id);
    add(id, share >= 1 ? Fit.whole : start + ((6 * share) | 0));
  }
  if (words.isListed(word)) {
    term.weight = isSmall ? SMALL_WORD_WEIGHT : UNIVERSITY_WEIGHT;
    return term;
  }

  const foundAsTyped = found.length;
  if (mayHaveTypo(word, place === 'alone' && foundAsTyped > 0)) addTypos(words, word, !foundAsTyped, add);
  // A rare spelling of a common word is a typo in somebody's name, and tells no more than that word.
  const having = foundAsTyped > found.length / 20 ? foundAsTyped : found.length;
  term.weight = rarity(index.population.size, having);
  return term;
}

/** A short word that stands alone and is found as typed gets no padding: "cern" lists no Bern. */
export const mayHaveTypo = (word: Int32Array, isFoundAlone: boolean): boolean =>
  word.length > (isFoundAlone ? SHORT_WORD : 3) && word.length <= 40 && word.every((letter) => letter > 57);

function meansUniversity({ smallEnd, universityEnd }: Vocabulary, id: number, place: Place): boolean {
  const first = place === 'inner' ? smallEnd : smallEnd + 1;
  return place !== 'alone' && id >= first && id < universityEnd;
}

/** Steeper than the usual inverse frequency: one place name outweighs "university of applied sciences". */
export const rarity = (providers: number, having: number): number =>
  Math.log(1 + providers / Math.max(1, having)) ** 2;

function addTypos(
  words: Vocabulary,
  word: Int32Array,
  isUnknown: boolean,
  add: (id: number, fit: number) => void,
): void {
  const isLong = word.length >= 8;
  // Another ending: "agricultural" for "agriculture".
  if (isLong && !isUnknown) for (const id of words.startingWith(word.subarray(0, -1))) add(id, Fit.twoTypos);
  const edits = isLong && isUnknown ? 2 : 1;
  const letters = letterSet(word, 0, word.length);
  // A long word that nobody has may be spelled by ear.
  const most = isUnknown && word.length > 9 ? 3 : edits;
  const isWithin = typoTest(word, words.letters.items);
  const start = words.start.items;
  for (const id of lackingAtMost(edits, letters, words.letterSets.items, words.size)) {
    const from = start[id]!;
    const to = start[id + 1]!;
    const longer = to - from - word.length;
    if (Math.abs(longer) <= edits && countBits(words.letterSets.items[id]! & ~letters) <= edits) {
      if (isWithin(from, to, 1, false)) add(id, Fit.typo);
      else if (most > 1 && isWithin(from, to, most, false)) add(id, Fit.twoTypos);
    }
    if (isUnknown && longer > 0 && word.length > 4 && isWithin(from, to, 1, true)) add(id, Fit.startWithTypo);
  }
}

/** The words that lack at most one or two of the letters. */
function lackingAtMost(edits: number, letters: number, sets: Int32Array, count: number): number[] {
  const ids: number[] = [];
  const again = edits - 1;
  for (let id = 0; id < count; id++) {
    let lacking = letters & ~sets[id]!;
    // Each of these steps clears the lowest bit.
    lacking &= lacking - 1;
    lacking &= lacking - again;
    if (lacking === 0) ids.push(id);
  }
  return ids;
}
