import type { Index } from '../indexing/build-index';
import { countBits, letterSet } from '../text/words';
import { Fit } from './fit';
import { addLabels, addMatch, lackingAtMost, SHORT_WORD, type Term } from './term';

/** A short word that stands alone and is found as typed gets no padding: "cern" lists no Bern. */
export const mayHaveTypo = ({ word, place }: Term, isFound: boolean): boolean =>
  word.length > (isFound && place === 'alone' ? SHORT_WORD : 3) && word.length <= 40 && !/\d/.test(word);

export function addTypos(index: Index, term: Term, isUnknown: boolean): void {
  const { text, start, end, letters } = index;
  const { word } = term;
  const isLong = word.length >= 8;
  const edits = isLong && (isUnknown || term.place !== 'alone') ? 2 : 1;
  // A long word that nobody has may be spelled by ear.
  const most = isUnknown && word.length > 9 ? 3 : edits;
  const own = letterSet(word);
  const isWithin = typoTest(word, text);
  const stem = word.slice(0, -1);

  /** A letter that was dropped, doubled or swapped is a slip anywhere. A strange one is only well inside a long word. */
  const isSlip = (at: number): boolean =>
    !(own & ~letters[at]!) || (word.length > SHORT_WORD && word[0] === text[start[at]!]);

  function fitAt(at: number): number {
    const from = start[at]!;
    const to = end[at]!;
    const longer = to - from - word.length;
    if (Math.abs(longer) <= edits && countBits(letters[at]! & ~own) <= edits) {
      if (isWithin(from, to, 1, false)) return isSlip(at) ? Fit.typo : Fit.nearWord;
      if (most > 1 && isWithin(from, to, most, false))
        return (isUnknown ? isSlip(at) : text.startsWith(stem, from)) ? Fit.twoTypos : Fit.guess;
    }
    if (longer <= 0) return 0;
    // Another ending: "agricultural" for "agriculture".
    if (!isUnknown) return isLong && text.startsWith(stem, from) ? Fit.twoTypos : 0;
    if (!isWithin(from, to, 1, true)) return 0;
    if (isSlip(at)) return Fit.startWithTypo;
    return word.length > 4 ? Fit.nearWord : 0;
  }

  for (const at of lackingAtMost(index, edits, word, word.length - edits)) {
    const fit = isWithin(start[at]!, end[at]!, 0, true) ? 0 : fitAt(at);
    if (fit) addMatch(index, term, { fit, pieces: [at, end[at]! - start[at]!] });
  }
  // With one letter wrong, a short label is somebody else's. A longer one still has one of its ends.
  if (!isUnknown || word.length <= SHORT_WORD) return;
  for (const part of [word.slice(0, 3), word.slice(-3)])
    addLabels(index, term, part, (label) =>
      typoTest(word, label)(0, label.length, 1, false) ? Fit.typo : 0,
    );
}

/**
 * Makes the test whether at most `edits` insertions, deletions, replacements or swaps turn `typed` into the
 * letters `from` to `to` of `text`, or with `asStart` into a beginning of them.
 */
function typoTest(typed: string, text: string) {
  return function isWithin(from: number, to: number, edits: number, asStart: boolean, done = 0): boolean {
    let i = done;
    let j = from;
    for (; i < typed.length && j < to && typed.charCodeAt(i) === text.charCodeAt(j); j++) i++;
    if (i === typed.length) return asStart || to - j <= edits;
    if (j === to) return typed.length - i <= edits;
    if (edits === 0) return false;
    const swapped = typed[i] === text[j + 1] && typed[i + 1] === text[j];
    return (
      (swapped && isWithin(j + 2, to, edits - 1, asStart, i + 2)) ||
      isWithin(j + 1, to, edits - 1, asStart, i + 1) ||
      isWithin(j, to, edits - 1, asStart, i + 1) ||
      isWithin(j + 1, to, edits - 1, asStart, i)
    );
  };
}
