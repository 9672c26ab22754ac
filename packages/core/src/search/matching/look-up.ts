import type { Index } from '../indexing/build-index';
import { Kind } from '../text/word-lists';
import { Fit } from './fit';
import { insideMatcher, SHORTEST_HEAD, startMatcher } from './match';
import { addLabels, addMatch, createTerm, lackingAtMost, type Place, type Term } from './term';
import { addTypos, mayHaveTypo } from './typos';

/** These weigh the same in every feed: about as much as a word that half of the providers have, or all. */
const UNIVERSITY_WEIGHT = 1;
const SMALL_WORD_WEIGHT = 0.2;

/** Steeper than the usual inverse frequency: one place name outweighs "university of applied sciences". */
export const rarity = (providers: number, having: number): number =>
  Math.log(1 + providers / Math.max(1, having)) ** 2;

/** Finds a typed word in the whole index. With `isJoined`, two were typed, and only one word of a line will do. */
export function lookUp(index: Index, word: string, place: Place, isJoined: boolean): Term {
  const term = createTerm(index, word, place);
  const { kind, found, best } = term;
  // A few letters are as likely the beginning of a word as all of one.
  const startFit = place === 'alone' && word.length <= 4 ? Fit.shortStart : Fit.start;
  addStarts(index, term, startFit, isJoined);
  if (!isJoined) addOthers(index, term);
  if (word.length > 1 && kind !== Kind.small) {
    addLabels(index, term, word, (label) => {
      if (label === word) return Fit.whole;
      return !isJoined && label.startsWith(word) ? startFit + (6 * word.length) / label.length : 0;
    });
  }
  term.isWord = found.some((provider) => best[provider] === Fit.whole);
  const asTyped = found.filter((provider) => best[provider]! > Fit.blend).length;
  if (!isJoined && !kind && mayHaveTypo(term, asTyped > 0)) addTypos(index, term, !asTyped);

  // A rare spelling of a common word is a typo in somebody's name, and tells no more than that word.
  term.weight = rarity(best.length, asTyped > found.length / 20 ? asTyped : found.length);
  if (kind === Kind.small) term.weight = SMALL_WORD_WEIGHT;
  if (kind === Kind.university) term.weight = UNIVERSITY_WEIGHT;
  return term;
}

function addStarts(index: Index, term: Term, startFit: number, isJoined: boolean): void {
  const { word, place } = term;
  const match = startMatcher(index, word, startFit, !isJoined);
  const leastJoined = place !== 'inner' && word.length > 3 ? Fit.start : Fit.respelled;
  index.narrow(`${isJoined ? '+' : '^'}${word}`, (left = index.withInitial(word.charCodeAt(0))) =>
    left.filter((at) => {
      const found = match(at);
      if (found && found.fit >= (isJoined ? leastJoined : 1)) addMatch(index, term, found);
      return found;
    }),
  );
}

/** The words that mean the same, and the compounds that hold it. */
function addOthers(index: Index, term: Term): void {
  const { text, start, end } = index;
  const { word, place, kind } = term;
  if (place !== 'alone' && kind >= Kind.university) {
    for (const at of index.ofKind(kind)) {
      const length = end[at]! - start[at]!;
      const begins = text.startsWith(word, start[at]);
      if (begins && length === word.length) continue;
      addMatch(index, term, { fit: Fit.synonym, pieces: [at, begins ? word.length : length] });
    }
  }
  if (word.length < 4 || kind === Kind.university) return;
  const match = insideMatcher(index, word);
  for (const at of lackingAtMost(index, 0, word, word.length + SHORTEST_HEAD)) {
    const found = match(at);
    if (found) addMatch(index, term, found);
  }
}
