import type { Index } from './build-index';
import { candidates } from './candidates';
import { Strength } from './entries';
import { Fit, valueOf, type Term } from './terms';
import { countBits } from './typos';

/** A provider that matches, by its position in the index. */
export interface Hit {
  provider: number;
  /** How well the text fits. `answer` adds what is known of the provider beforehand. */
  score: number;
  /** The fit of the typed word that it has least of. */
  weakest: number;
  /** The name or alias that earned it, by its position among the index's texts. */
  text: number;
  terms: readonly Term[];
}

// The fit of the typed words gives up to 100. An exact name outweighs all that is known of a provider beforehand.
const EXACT_NAME = 80;
const EXACT_ALIAS = 35;
/** A score over this is that of an exact name or alias. */
export const EXACT = 135;
/** Every word of a name, in another order or with "uni" for "university". */
const WHOLE_NAME = 10;
/** Many providers share an acronym, so it is no surer than a word. */
const ACRONYM = 8;

// These only order what fits equally well.
const COVERED_NAME = 13;
const IN_ORDER = 1.5;
const STARTS_NAME = 2;
/** The very first word, even where that is "university". */
const FIRST_WORD = 0.1;
const CONFIRMED_BY_DOMAIN = 3;
const ONLY_ALIAS = -4;

/** The least score of a provider whose domain is named just what was typed: about that of a word of a name. */
const OWN_DOMAIN = 98;
/** What a word is worth when only another name, a keyword or a domain has it. */
const ELSEWHERE = 0.9;

/** A text that more of the list has than this share, such as "univ", names nobody yet. */
export const BROAD_SHARE = 1 / 5;
/** Fewer hits than this are quick to score in full. */
const FEWEST_FOR_BROAD = 500;

/** The providers that match, in no order. */
export function rank(index: Index, terms: readonly Term[]): Hit[] {
  const total = terms.reduce((sum, term) => sum + term.weight, 0);
  const found = candidates(index, terms, total);
  const isBroad = found.length > Math.max(FEWEST_FOR_BROAD, index.population.size * BROAD_SHARE);
  return found.map((provider) => toHit(index, terms, total, provider, isBroad));
}

function toHit(index: Index, terms: readonly Term[], total: number, provider: number, isBroad: boolean): Hit {
  let weakest = 100;
  let bestSum = 0;
  for (let t = 0; t < terms.length; t++) {
    const { best, weight, isSmall } = terms[t]!;
    bestSum += best[provider]! * weight;
    if (!isSmall) weakest = Math.min(weakest, best[provider]!);
  }

  let top = -Infinity;
  let best = 0;
  const extras = index.textStart[provider + 1]! - 1;
  for (let text = index.textStart[provider]!; text < extras; text++) {
    // Thousands of aliases would cost most of a key's time here, and could only reorder what fits alike.
    if (isBroad && index.textName[text]! < 0 && top >= bestSum / total) break;
    const score = scoreName(index, terms, total, provider, text);
    if (score <= top) continue;
    top = score;
    best = text;
  }
  const domain = domainFit(index, terms, total, extras);
  const score = Math.max(top, domain > 0.999 ? OWN_DOMAIN + top / 10 : 0) + domain * CONFIRMED_BY_DOMAIN;
  return { provider, score, weakest, text: best, terms };
}

function scoreName(
  index: Index,
  terms: readonly Term[],
  total: number,
  provider: number,
  text: number,
): number {
  const { entries, entryTokens } = index;
  const from = index.entryStart[text]!;
  const to = index.entryStart[text + 1]!;
  let sum = 0;
  let covered = 0;
  let previous = 0;
  let inOrder = true;
  let weakest = 100;
  for (let t = 0; t < terms.length; t++) {
    const term = terms[t]!;
    const elsewhere = term.best[provider]! * ELSEWHERE;
    let value = 0;
    let tokens = 0;
    for (let i = from; elsewhere && i < to; i++) {
      const fit = term.fit[entries[i]! >> 7]!;
      if (!fit) continue;
      // A word of the name serves one typed word in full.
      const candidate = valueOf(term, fit, entries[i]! & 127) * (entryTokens[i]! & covered ? ELSEWHERE : 1);
      if (candidate <= value) continue;
      value = candidate;
      tokens = entryTokens[i]!;
    }
    sum += Math.max(value, elsewhere) * term.weight;
    inOrder &&= tokens > previous;
    if (value < weakest && (value || !term.isSmall)) weakest = value;
    previous = tokens;
    covered |= tokens;
  }

  const main = index.textTokens[text]!;
  const missed = countBits(main & ~covered);
  const had = countBits(main & covered);
  const isAlias = index.textName[text]! < 0;
  let score = sum / total + (COVERED_NAME * (had + 0.2)) / (had + missed + 0.2);
  if (isAlias) score += ONLY_ALIAS;
  if (inOrder) score += IN_ORDER;
  if (covered & index.textLead[text]!) score += STARTS_NAME;
  if (covered & main & -main) score += FIRST_WORD;
  if (missed || weakest < Fit.synonym) return score;
  if (!inOrder || weakest < Strength.respelled) return score + WHOLE_NAME;
  if (isAlias && had === 1) return score + ACRONYM;
  return score + (isAlias ? EXACT_ALIAS : EXACT_NAME) - countBits(~covered & smallTokens(index, text));
}

/** The tokens of a text that are small words. */
function smallTokens({ entryStart, entryTokens, textTokens }: Index, text: number): number {
  let all = 0;
  for (let i = entryStart[text]!; i < entryStart[text + 1]!; i++) all |= entryTokens[i]!;
  return all & ~textTokens[text]!;
}

/** An institution that named its domain after the typed word is likelier meant than one that only has it. */
function domainFit(
  { entryStart, entries }: Index,
  terms: readonly Term[],
  total: number,
  extras: number,
): number {
  let share = 0;
  for (let i = entryStart[extras]!; i < entryStart[extras + 1]!; i++) {
    if ((entries[i]! & 127) !== Strength.domain) continue;
    for (let t = 0; t < terms.length; t++) {
      const fit = terms[t]!.fit[entries[i]! >> 7]!;
      if (fit) share = Math.max(share, (fit * terms[t]!.weight) / total / 100);
    }
  }
  return share;
}
