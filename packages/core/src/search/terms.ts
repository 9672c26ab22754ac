import type { Index } from './build-index';
import { Strength } from './entries';
import { tokenize } from './fold';
import { countBits, isWithin, letterSet } from './typos';
import { SMALL_WORDS } from './word-lists';

/** How well a typed word fits a word of the index, out of 100. */
export const Fit = { whole: 100, start: 72, typo: 56, twoTypos: 48, startWithTypo: 44 } as const;

/** One typed word, looked up. */
export interface Term {
  word: string;
  isSmall: boolean;
  /** Whether it may be the beginning of an acronym, as in "IIT Madras". */
  opensAcronym: boolean;
  /** By word of the index. */
  fit: Uint8Array;
  /** By provider: the best fit times strength, out of 100. */
  best: Uint8Array;
  /** Higher for a word that fewer providers have. */
  weight: number;
}

const MAX_TERMS = 30;

/** The position of the first word that does not sort before `word`. */
export function findWord(words: readonly string[], word: string): number {
  let low = 0;
  for (let high = words.length; low < high;) {
    const middle = (low + high) >> 1;
    if (words[middle]! < word) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What a typed word is worth against one entry, out of 100. */
export function valueOf(term: Term, fit: number, strength: number): number {
  if (fit < Fit.whole && strength <= Strength.domain) {
    // With one letter wrong, an acronym or a short label is somebody else's.
    if (fit < Fit.start && (strength === Strength.initials || term.word.length < 6)) return 0;
    if (strength === Strength.initials && !term.opensAcronym) return 0;
  }
  return ((fit * strength) / 100) | 0;
}

/** Looks up a query's words. Those of the keystroke before are reused, so typing costs one look-up. */
export function readTerms(index: Index, query: string, earlier: readonly Term[]): Term[] {
  const tokens = tokenize(query.normalize('NFKC')).filter(
    ({ kind }, i, all) => kind !== 'tail' || all[i - 1]?.kind !== 'pair',
  );
  const words = tokens.slice(0, MAX_TERMS).flatMap(({ word }) => splitRunTogether(index.words, word));
  return words.map((word, i) => {
    const opensAcronym = word.length > (i < words.length - 1 ? 1 : 2);
    return (
      earlier.find((term) => term.word === word && term.opensAcronym === opensAcronym) ??
      lookUp(index, word, opensAcronym)
    );
  });
}

/** "newyork" is two words, where nothing starts that way. */
function splitRunTogether(words: readonly string[], word: string): string[] {
  const has = (part: string): boolean => words[findWord(words, part)] === part;
  if (word.length > 30 || words[findWord(words, word)]?.startsWith(word)) return [word];
  for (let at = 3; at <= word.length - 4; at++) {
    const parts = [word.slice(0, at), word.slice(at)];
    if (parts.every(has) && !words.some((other) => other[0] === word[0] && isWithin(word, other, 1, false)))
      return parts;
  }
  return [word];
}

function lookUp(index: Index, word: string, opensAcronym: boolean): Term {
  const { words, postingStart, postings, textStart } = index;
  const providerCount = textStart.length - 1;
  const isSmall = SMALL_WORDS.has(word);
  const term = {
    word,
    isSmall,
    opensAcronym,
    fit: new Uint8Array(words.length),
    best: new Uint8Array(providerCount),
    weight: 0,
  };
  let found = 0;

  function add(id: number, fit: number): void {
    if (term.fit[id]! >= fit) return;
    term.fit[id] = fit;
    for (let i = postingStart[id]!, end = postingStart[id + 1]!; i < end; i++) {
      const provider = postings[i]! >> 7;
      const value = valueOf(term, fit, postings[i]! & 127);
      if (value <= term.best[provider]!) continue;
      if (!term.best[provider]) found++;
      term.best[provider] = value;
    }
  }

  for (let id = findWord(words, word), end = findWord(words, `${word}\uffff`); id < end; id++) {
    const share = word.length / index.wordLength[id]!;
    add(id, share >= 1 ? Fit.whole : Fit.start + ((6 * share) | 0));
  }
  const foundAsTyped = found;
  if (word.length >= 4 && word.length <= 40 && !/\d/.test(word)) addTypos(index, word, !found, add);

  // A rare spelling of a common word is a typo in somebody's name, and tells no more than that word.
  term.weight = rarity(providerCount, foundAsTyped > found / 20 ? foundAsTyped : found) / (isSmall ? 8 : 1);
  return term;
}

/** Steeper than the usual inverse frequency: one place name outweighs "university of applied sciences". */
export const rarity = (providers: number, having: number): number =>
  Math.log(1 + providers / Math.max(1, having)) ** 2;

function addTypos(
  index: Index,
  word: string,
  alsoStarts: boolean,
  add: (id: number, fit: number) => void,
): void {
  const { words, wordLetters, wordLength } = index;
  const { length } = word;
  const edits = length >= 8 ? 2 : 1;
  const letters = letterSet(word);
  for (let id = 0; id < words.length; id++) {
    const lacking = letters & ~wordLetters[id]!;
    const lackingSeveral = lacking & (lacking - 1);
    if (edits === 1 ? lackingSeveral : lackingSeveral & (lackingSeveral - 1)) continue;
    const longer = wordLength[id]! - length;
    if (Math.abs(longer) <= edits && countBits(wordLetters[id]! & ~letters) <= edits) {
      if (isWithin(word, words[id]!, 1, false)) add(id, Fit.typo);
      else if (edits > 1 && isWithin(word, words[id]!, 2, false)) add(id, Fit.twoTypos);
    }
    if (alsoStarts && longer > 0 && length > 4 && !lackingSeveral && isWithin(word, words[id]!, 1, true)) {
      add(id, Fit.startWithTypo);
    }
  }
}
