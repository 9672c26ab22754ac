import type { Index } from './build-index';
import { isUnspaced } from './fold';
import type { Range } from './highlight';
import type { Hit } from './rank';

// Chinese, Japanese and Korean shorten a name to its first character and some of the rest: 北大 for 北京大学.

/** Its score: above that of the same characters in the middle of a name. */
const CONTRACTION = 116;
const SKIPPED = 3;
/** Where it does not begin as the name does: with a variant, or after a country's or a city's name, as 港大 does. */
const OTHER_START = 15;
const LATEST_START = 2;

export const mayBeContraction = (query: string): boolean =>
  query.length > 1 && query.length < 8 && query.split('').every((char) => isUnspaced(char.charCodeAt(0)));

/** Characters that are usual in names, each followed by its older or traditional form. */
const VARIANTS = '学學国國応應湾灣台臺华華东東师師范範医醫术術门門广廣厦廈';

/** Where the characters of a contraction stand in a name, or nothing where it is none of that name. */
export function findContraction(query: string, name: string): Range[] {
  const ranges: Range[] = [];
  for (let at = 0; at < name.length && isUnspaced(name.charCodeAt(at)); at++) {
    const typed = query.charAt(ranges.length);
    const variant = VARIANTS.charAt(VARIANTS.indexOf(typed) ^ 1);
    if (name[at] === typed || name[at] === variant) ranges.push([at, at + 1]);
    if (ranges.length === query.length) return ranges;
    if (!ranges.length && at >= LATEST_START) break;
  }
  return [];
}

export function rankByContraction({ unspacedNames }: Index, query: string): Hit[] {
  const hits: Hit[] = [];
  for (const { provider, text, written } of unspacedNames) {
    const end = findContraction(query, written).at(-1)?.[1];
    if (!end) continue;
    const score = CONTRACTION - SKIPPED * (end - query.length) - (written[0] === query[0] ? 0 : OTHER_START);
    hits.push({ provider, score, weakest: 100, text, terms: [] });
  }
  return hits;
}
