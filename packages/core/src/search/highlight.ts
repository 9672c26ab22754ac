import { emitEntries, Strength } from './entries';
import { foldChar, type Token } from './fold';
import { findWord, Fit, valueOf, type Term } from './terms';
import { SMALL_WORDS } from './word-lists';

/** A part of a text, as `slice` takes it. */
export type Range = [start: number, end: number];

interface Hit {
  value: number;
  fit: number;
  strength: number;
  from: number;
  to: number;
}

/** The parts of a text that the terms match, sorted and apart, and how well it matches them in all. */
export function highlight(
  text: string,
  terms: readonly Term[],
  words: readonly string[],
): { ranges: Range[]; value: number } {
  const entries: { id: number; strength: number; from: number; to: number }[] = [];
  const tokens = emitEntries(text, (word, strength, from, to) => {
    const id = findWord(words, word);
    if (words[id] === word) entries.push({ id, strength, from, to });
  });

  const ranges: Range[] = [];
  const used = new Set<number>();
  let total = 0;
  for (const term of terms) {
    let hit: Hit | undefined;
    for (const { id, strength, from, to } of entries) {
      const fit = term.fit[id]!;
      const value = fit && valueOf(term, fit, strength) - (used.has(from) ? 0.5 : 0);
      if (value > (hit?.value ?? 0)) hit = { value, fit, strength, from, to };
    }
    if (!hit) continue;
    used.add(hit.from);
    total += hit.value * term.weight;
    ranges.push(...rangesOf(text, term.word, hit, tokens.slice(hit.from, hit.to + 1)));
  }
  return { ranges: joinRanges(ranges), value: total };
}

function rangesOf(text: string, typed: string, { fit, strength }: Hit, tokens: readonly Token[]): Range[] {
  if (strength === Strength.initials) {
    const main = tokens.filter(({ word }) => !SMALL_WORDS.has(word));
    const spelled = main
      .map(({ word }) => word.charAt(0))
      .join('')
      .startsWith(typed);
    return (spelled ? main : tokens)
      .slice(0, typed.length)
      .map(({ start, end }) => [start, advance(text, start, end, 1)]);
  }
  const { start } = tokens[0]!;
  const { end } = tokens.at(-1)!;
  return [[start, fit >= Fit.start && fit < Fit.whole ? advance(text, start, end, typed.length) : end]];
}

/** Where the text has given so many folded letters. Marks stay with their letter. */
function advance(text: string, start: number, end: number, letters: number): number {
  let at = start;
  let left = letters;
  for (const char of text.slice(start, end)) {
    const folded = foldChar(char);
    if (left <= 0 && folded) break;
    left -= folded.trim().length;
    at += char.length;
  }
  return at;
}

function joinRanges(ranges: Range[]): Range[] {
  const joined: Range[] = [];
  for (const range of ranges.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && range[0] <= last[1]) last[1] = Math.max(last[1], range[1]);
    else joined.push(range);
  }
  return joined;
}
