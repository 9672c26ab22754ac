import { Role, type Index } from '../indexing/build-index';
import { Kind, KINDS } from '../text/word-lists';
import { letterSet } from '../text/words';
import { Fit, type Found } from './fit';

/** Where a word stands in the query. The last one may not be typed to its end. */
export type Place = 'alone' | 'inner' | 'last';

/** A typed word in one line of the index. */
export interface Match extends Found {
  /** The fit, less what the line's role takes off. */
  value: number;
  /** One bit for each word of the line that it stands for. */
  covers: number;
  /** Another match in the same line. */
  next: Match | undefined;
}

/** One typed word, looked up. */
export interface Term {
  word: string;
  place: Place;
  kind: number;
  /** One bit for each kind that it has, or as the last word may still come to have. */
  mayBe: number;
  /** The matches, and by line the position of one among them. Position 0 is empty. */
  matches: (Match | undefined)[];
  byLine: Int32Array;
  /** By provider: the value of its best match. */
  best: Uint8Array;
  /** By provider: its fit with the whole label of its own domain. */
  domainFit: Uint8Array;
  /** The providers that have it. */
  found: number[];
  /** Whether some provider has it as a whole word of a name. */
  isWord: boolean;
  /** Higher for a word that fewer providers have. */
  weight: number;
}

export const matchIn = ({ matches, byLine }: Term, line: number): Match | undefined => matches[byLine[line]!];

/** The bit of a line's word. Those past the thirtieth share one. */
export const bit = (word: number): number => 1 << Math.min(word, 29);

/** Up to this length, a word with one letter wrong is mostly another word. */
export const SHORT_WORD = 5;

export function createTerm({ role, providers }: Index, word: string, place: Place): Term {
  const kind = kindOf(word, place);
  let mayBe = 1 << kind;
  if (place === 'last') for (const [listed, its] of KINDS) if (listed.startsWith(word)) mayBe |= 1 << its;
  return {
    word,
    place,
    kind,
    mayBe,
    matches: [undefined],
    byLine: new Int32Array(role.length),
    best: new Uint8Array(providers.length),
    domainFit: new Uint8Array(providers.length),
    found: [],
    isWord: false,
    weight: 0,
  };
}

function kindOf(word: string, place: Place): number {
  // "fac" also begins "faculty", so it means a university only before another word.
  if (place !== 'alone' && (word === 'u' || (word === 'fac' && place === 'inner'))) return Kind.university;
  return KINDS.get(word) ?? Kind.telling;
}

/** Tries the labels of the domains that hold `text`. */
export function addLabels(
  { domains }: Index,
  term: Term,
  text: string,
  fitOf: (label: string) => number,
): void {
  for (const provider of domains.having(text)) {
    for (const { spellings, isOwn } of domains.labelsOf(provider)) {
      for (let part = 0; part < spellings.length; part++) {
        const fit = fitOf(spellings[part]!);
        if (!fit) continue;
        // A part of a label, as in "tu-dresden", says less than all of it.
        const role = !isOwn ? Role.host : part ? Role.keyword : Role.domain;
        credit(term, provider, (fit * role) / 100);
        if (role === Role.domain) term.domainFit[provider] = Math.max(fit, term.domainFit[provider]!);
      }
    }
  }
}

export function addMatch(index: Index, term: Term, { fit, pieces, offset }: Found): void {
  const line = index.line[pieces[0]!]!;
  const first = index.lineStart[line]!;
  const covers = bit(pieces[pieces.length - 2]! - first) * 2 - bit(pieces[0]! - first);
  const role = index.role[line]!;
  if (fit === Fit.someInitials && term.word.length < (term.place === 'inner' ? 2 : 3)) return;
  // Only names are abbreviated, and a short keyword with one letter wrong is another one.
  const isLoose = pieces.length > 2 ? fit <= Fit.initials : fit < Fit.start && term.word.length <= SHORT_WORD;
  if (role < Role.name && isLoose) return;
  const value = ((fit * role) / 100) | 0;
  term.byLine[line] =
    term.matches.push({ fit, pieces, offset, value, covers, next: matchIn(term, line) }) - 1;
  credit(term, index.owner[line]!, value);
}

function credit({ best, found }: Term, provider: number, value: number): void {
  if (!best[provider]) found.push(provider);
  if (value > best[provider]!) best[provider] = value;
}

/**
 * The words of at least `shortest` letters that lack at most so many of a word's letters. That is far cheaper to
 * tell than any match.
 */
export function lackingAtMost(index: Index, edits: number, word: string, shortest: number): number[] {
  const { letters, start, end, narrow } = index;
  const own = letterSet(word);
  const once = Math.min(edits, 1);
  const twice = edits >> 1;

  function among(words: readonly number[] | undefined): number[] {
    const kept: number[] = [];
    const count = (words ?? letters).length;
    for (let i = 0; i < count; i++) {
      const at = words ? words[i]! : i;
      let lacking = own & ~letters[at]!;
      // Each of these steps clears the lowest bit.
      lacking &= lacking - once;
      if (!(lacking & (lacking - twice)) && end[at]! - start[at]! >= shortest) kept.push(at);
    }
    return kept;
  }
  return narrow(`${edits}${word}`, among);
}
