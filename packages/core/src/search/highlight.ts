import { bit, EntryReader, Strength } from './entries';
import { foldCode } from './fold';
import { Fit, valueOf, type Term } from './terms';
import { Flag } from './tokens';
import type { Vocabulary } from './vocabulary';

/** A part of a text, as `slice` takes it. */
export type Range = [start: number, end: number];

interface Entry {
  id: number;
  strength: number;
  tokens: number;
}

/** Gives the parts of a text that the terms match, sorted and apart, and a measure of how well it matches them. */
export type Highlighter = (text: string, terms: readonly Term[]) => { ranges: Range[]; value: number };

export function createHighlighter(words: Vocabulary): Highlighter {
  let entries: Entry[] = [];
  const reader = new EntryReader(words, false, (id, strength, tokens) => {
    if (id >= 0) entries.push({ id, strength, tokens });
  });

  function rangesOf(text: string, { word, fit }: Term, { id, strength, tokens }: Entry): Range[] {
    const { count, start, end, flags } = reader.tokens;
    const having = (mask: number): number[] =>
      [...Array(Math.min(count, 29)).keys()].filter((i) => mask & bit(i));
    if (strength === Strength.initials) {
      const main = having(tokens & reader.main);
      return (main.length === words.lengthOf(id) ? main : having(tokens))
        .slice(0, word.length)
        .map((i) => [start[i]!, advance(text, start[i]!, end[i]!, 1)]);
    }
    const first = 31 - Math.clz32(tokens & -tokens);
    const last = 31 - Math.clz32(tokens);
    if (last >= 29) return [];
    const to = end[flags[last]! & Flag.paired ? last + 1 : last]!;
    const isStart = fit[id]! < Fit.whole && words.begins(id, word);
    return [[start[first]!, isStart ? advance(text, start[first]!, to, word.length) : to]];
  }

  return (text, terms) => {
    entries = [];
    reader.readName(text);
    const ranges: Range[] = [];
    let used = 0;
    let total = 0;
    for (const term of terms) {
      let best: Entry | undefined;
      let top = 0;
      for (const entry of entries) {
        // A name in the typed language is worth showing beside one that only means the same.
        const fit = term.fit[entry.id] === Fit.synonym ? Fit.start : term.fit[entry.id]!;
        const value = valueOf(term, fit, entry.strength) - (used & entry.tokens ? 0.5 : 0);
        if (value > top) [best, top] = [entry, value];
      }
      if (!best) continue;
      used |= best.tokens;
      total += term.isSmall ? 0 : top;
      ranges.push(...rangesOf(text, term, best));
    }
    return { ranges: joinRanges(ranges), value: total };
  };
}

/** Where the text has given so many folded letters. Marks stay with their letter. */
function advance(text: string, start: number, end: number, letters: number): number {
  let at = start;
  let left = letters;
  for (const char of text.slice(start, end)) {
    const folded = foldCode(char.codePointAt(0)!);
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
