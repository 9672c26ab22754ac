import { spellsMark } from '../text/fold';
import type { Words } from '../text/words';
import { abbreviationMatcher } from './abbreviations';
import { Fit, type Found, type Matcher } from './fit';

/** Matches from a word's first letter on: all of it, its beginning, or the beginnings of it and the next words. */
export function startMatcher(words: Words, typed: string, startFit: number, mayAbbreviate: boolean): Matcher {
  const { text, start, end } = words;
  const abbreviated = abbreviationMatcher(words, typed);

  /** Either may spell out a mark: "zuerich", "zurich". In a short word, that makes another word. */
  function within(word: number): Found | undefined {
    const from = start[word]!;
    const to = end[word]!;
    let at = from + 1;
    let isRespelled = false;
    for (let i = 1; i < typed.length;) {
      if (at < to && typed.charCodeAt(i) === text.charCodeAt(at)) {
        i++;
        at++;
        continue;
      }
      if (to - from < 4) return undefined;
      if (spellsMark(typed, i)) i++;
      else if (at < to && spellsMark(text, at)) at++;
      else return undefined;
      isRespelled = true;
    }
    const pieces = [word, at - from];
    if (at === to) return { fit: isRespelled ? Fit.respelled : Fit.whole, pieces };
    const fit =
      isRespelled && typed.length < 5 ? Fit.asTyped : startFit + (((6 * (at - from)) / (to - from)) | 0);
    return { fit, pieces };
  }

  return mayAbbreviate ? (word) => within(word) ?? abbreviated(word) : within;
}

/** A compound's first part has at least this many letters. */
export const SHORTEST_HEAD = 3;

/** Matches a later part of a compound. */
export const insideMatcher =
  ({ text, start, end }: Words, typed: string): Matcher =>
  (word) => {
    const offset = text.slice(start[word], end[word]).indexOf(typed, SHORTEST_HEAD);
    if (offset < 0) return undefined;
    const isEnding = start[word]! + offset + typed.length === end[word];
    return {
      fit: typed.length < 5 ? Fit.guess : isEnding ? Fit.inside : Fit.insideStart,
      pieces: [word, typed.length],
      offset,
    };
  };
