import { isUnspaced } from '../text/fold';
import { Kind } from '../text/word-lists';
import { opensPart, type Words } from '../text/words';
import { Fit, type Found, type Matcher } from './fit';

const MAX_PIECES = 8;
/** A name can repeat one letter so often that trying every way would take for ever. */
const MAX_TRIES = 200;

/** Matches a typed word that is made of the beginnings of several words: "ucl", "kuleuven", "unimelb", 北大. */
export function abbreviationMatcher(words: Words, typed: string): Matcher {
  const { text, start, end, kind, line, initial } = words;
  const isContraction = isUnspaced(typed.charCodeAt(0));
  const fitOf = isContraction ? contractionFit : abbreviationFit;
  const pieces: number[] = [];
  let best: Found | undefined;
  let tries = 0;

  /** Tries each beginning of this word for the typed letters from `done` on, and the next words for the rest. */
  function spread(word: number, done: number): void {
    const from = start[word]!;
    const length = end[word]! - from;
    let letters = 1;
    while (
      letters < length &&
      done + letters < typed.length &&
      typed[done + letters] === text[from + letters]
    )
      letters++;
    for (; letters > 0; letters--) {
      pieces.push(word, letters);
      if (done + letters === typed.length) offer(fitOf(words, pieces, typed.length));
      else if (letters === length || (!isContraction && pieces.length < 2 * MAX_PIECES))
        goOn(word, done + letters);
      pieces.pop();
      pieces.pop();
    }
  }

  /** An abbreviation may leave out the words that tell nothing, and a contraction any. */
  function goOn(word: number, done: number): void {
    for (let next = word + 1; line[next] === line[word] && tries > 0; next++) {
      if (initial[next] === typed.charCodeAt(done) && tries--) spread(next, done);
      if (isContraction ? !isUnspaced(initial[next]!) : kind[next] === Kind.telling) return;
    }
  }

  function offer(fit: number): void {
    if (fit > (best?.fit ?? -1)) best = { fit, pieces: pieces.slice() };
  }

  return (word) => {
    best = undefined;
    tries = MAX_TRIES;
    spread(word, 0);
    return best;
  };
}

const isWhole = ({ start, end }: Words, pieces: number[], piece: number): boolean =>
  pieces[piece + 1] === end[pieces[piece]!]! - start[pieces[piece]!]!;

// What a contraction's fit loses.
const SKIPPED = 3;
const LATE_START = 8;
const HALF_SYLLABLE = 10;
/** It may begin after a country's or a city's name, as 港大 does. */
const LATEST_START = 2;
const LONGEST_CONTRACTION = 3;

/** Chinese, Japanese and Korean shorten a name to an early character and some of the rest: 北大 for 北京大学. */
function contractionFit(words: Words, pieces: number[]): number {
  const { line, lineStart } = words;
  const first = pieces[0]!;
  const last = pieces.at(-2)!;
  const count = pieces.length / 2;
  const skipped = last - first + 1 - count;
  const before = first - lineStart[line[first]!]!;
  if (skipped && before > LATEST_START) return 0;
  const isBuilt = isWhole(words, pieces, pieces.length - 2);
  // With the name's ending it is not shortened, but another name: 北京大学 is not 北京理工大学.
  if (skipped && isBuilt && count > LONGEST_CONTRACTION && line[last + 1] !== line[last]) return Fit.guess;
  const loss = SKIPPED * skipped + (before ? LATE_START : 0) + (isBuilt ? 0 : HALF_SYLLABLE);
  return Math.max(Fit.asTyped, Fit.whole - loss);
}

function abbreviationFit(words: Words, pieces: number[], letters: number): number {
  const { kind, line } = words;
  const first = pieces[0]!;
  const last = pieces.at(-2)!;
  let lacksOnlySpaces = last - first + 1 === pieces.length / 2;
  for (let i = 0; i < pieces.length - 2; i += 2) lacksOnlySpaces &&= isWhole(words, pieces, i);
  if (lacksOnlySpaces && isWhole(words, pieces, pieces.length - 2)) return Fit.respelled;
  if (lacksOnlySpaces && letters > 3) return Fit.inside;

  let opening = first;
  while (!opensPart(words, opening) && kind[opening - 1] === Kind.small) opening--;
  if (!opensPart(words, opening) || kind[first] === Kind.small) return 0;
  const isComplete = line[last + 1] !== line[last] || opensPart(words, last + 1);
  if (pieces.length < 2 * letters) return letters < 4 ? 0 : isComplete ? Fit.blend : Fit.guess;

  for (let word = first, piece = 0; word <= last; word++) {
    if (pieces[piece] === word) piece += 2;
    else if (kind[word] !== Kind.small) return letters < 4 ? 0 : Fit.guess;
  }
  return isComplete ? Fit.initials : Fit.someInitials;
}
