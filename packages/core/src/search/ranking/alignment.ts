import type { Index } from '../indexing/build-index';
import { bit, matchIn, type Match, type Term } from '../matching/term';
import { Kind } from '../text/word-lists';

/** How the typed words lie on one name. A set of the name's words has one bit for each. */
export interface Alignment {
  /** By term: its match in the name. */
  matches: (Match | undefined)[];
  /** The words that the matches stand for. */
  covered: number;
  /** The words that two matches stand for. */
  shared: number;
  small: number;
  /** The words that are not small, and those of them that are on no list. */
  main: number;
  telling: number;
  /** One bit for each kind with synonyms that a word without a match has. */
  kindsLeft: number;
}

/** What a match is worth where an earlier typed word has taken its place. */
const TAKEN = 0.6;

export function align({ lineStart, kind }: Index, terms: readonly Term[], line: number): Alignment {
  const alignment: Alignment = {
    matches: [],
    covered: 0,
    shared: 0,
    small: 0,
    main: 0,
    telling: 0,
    kindsLeft: 0,
  };
  for (const term of terms) {
    let best: Match | undefined;
    let top = 0;
    // The matches come last word first, so of equals the first word wins.
    for (let match = matchIn(term, line); match; match = match.next) {
      const value = match.value * (match.covers & alignment.covered ? TAKEN : 1);
      if (value < top) continue;
      top = value;
      best = match;
    }
    alignment.matches.push(best);
    alignment.shared |= alignment.covered & (best?.covers ?? 0);
    alignment.covered |= best?.covers ?? 0;
  }
  for (let word = lineStart[line]!, i = 0; word < lineStart[line + 1]!; word++, i++) {
    const its = kind[word]!;
    if (its === Kind.small) alignment.small |= bit(i);
    else alignment.main |= bit(i);
    if (its === Kind.telling) alignment.telling |= bit(i);
    if (its >= Kind.university && !(alignment.covered & bit(i))) alignment.kindsLeft |= 1 << its;
  }
  return alignment;
}
