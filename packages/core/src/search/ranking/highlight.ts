import type { Index } from '../indexing/build-index';
import { Fit } from '../matching/fit';
import type { Term } from '../matching/term';
import { Kind } from '../text/word-lists';
import { wordsOf } from '../text/words';
import { align } from './alignment';

/** A part of a text, as `slice` takes it. */
export type Range = [start: number, end: number];

/** The parts of a line's text that the terms match, sorted and apart, and a measure of how well it matches them. */
export function highlight(
  index: Index,
  terms: readonly Term[],
  line: number,
): { ranges: Range[]; value: number } {
  const { start, end, lineStart } = index;
  /** By folded letter of the line. */
  const isMarked: boolean[] = [];
  const lettersBefore = [0];
  for (let word = lineStart[line]!; word < lineStart[line + 1]!; word++)
    lettersBefore.push(lettersBefore.at(-1)! + end[word]! - start[word]!);

  let value = 0;
  align(index, terms, line).matches.forEach((match, i) => {
    if (!match) return;
    const { fit, pieces, offset = 0 } = match;
    // A name in the typed language is worth showing beside one that only means the same.
    if (terms[i]!.kind !== Kind.small) value += fit === Fit.synonym ? Fit.start : fit;
    for (let piece = 0; piece < pieces.length; piece += 2) {
      const from = lettersBefore[pieces[piece]! - lineStart[line]!]! + offset;
      for (let letter = 0; letter < pieces[piece + 1]!; letter++) isMarked[from + letter] = true;
    }
  });
  return { ranges: value || isMarked.length ? traceBack(index.written[line]!, isMarked) : [], value };
}

/** The characters that the marked letters were folded from. */
function traceBack(written: string, isMarked: readonly boolean[]): Range[] {
  const ranges: Range[] = [];
  let at = 0;
  let letter = 0;
  for (const char of written) {
    const letters = /[a-z]/i.test(char) ? 1 : wordsOf(char).join('').length;
    const last = ranges.at(-1);
    const goesOn = last?.[1] === at;
    // A mark stays with its letter, and a hyphen or the like between marked letters is marked too.
    const isIn = letters
      ? isMarked[letter]
      : goesOn && char !== ' ' && (isMarked[letter] || /[\u0300-\u036f]/.test(char));
    if (isIn && goesOn) last[1] += char.length;
    else if (isIn) ranges.push([at, at + char.length]);
    at += char.length;
    letter += letters;
    if (letter > isMarked.length) break;
  }
  return ranges;
}
