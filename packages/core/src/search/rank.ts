import type { Index } from './build-index';
import { Strength } from './entries';
import { Fit, rarity, valueOf, type Term } from './terms';
import { countBits } from './typos';

/** The providers that match, in no order, each with a score and the name that earned it (-1 for none). */
export interface Ranking {
  providers: number[];
  scores: ArrayLike<number>;
  names: ArrayLike<number>;
}

// The fit of the typed words gives up to 100. All but the first bonus together stay below the steps between
// whole words, word starts and typos, so they only order what fits equally well.
const EXACT_NAME = 40;
const COVERED_NAME = 9;
const IN_ORDER = 1.5;
const STARTS_NAME = 1;
const CONFIRMED_BY_DOMAIN = 3;
const SIDE_ENTRY = 5;
/** The least score of a provider whose domain is named just what was typed: above initials, below names. */
const OWN_DOMAIN = 94;
/** What a word is worth when only another name, a keyword or a domain has it. */
const ELSEWHERE = 0.9;

/** A provider that lacks a word is kept only this close to the best one. */
const PARTIAL_CUTOFF = 0.6;

export function rank(index: Index, terms: readonly Term[]): Ranking {
  const total = terms.reduce((sum, term) => sum + term.weight, 0);
  const providers = candidates(index, terms, total);
  const scores = new Float64Array(providers.length);
  const names = new Int32Array(providers.length);
  for (let i = 0; i < providers.length; i++) {
    const provider = providers[i]!;
    let top = -Infinity;
    let name = -1;
    const extras = index.textStart[provider + 1]! - 1;
    for (let text = index.textStart[provider]!; text < extras; text++) {
      const score = scoreName(index, terms, total, provider, text);
      if (score <= top) continue;
      top = score;
      name = index.textName[text]!;
    }
    const domain = domainFit(index, terms, total, extras);
    scores[i] = Math.max(top, domain > 0.999 ? OWN_DOMAIN + top / 100 : 0) + domain * CONFIRMED_BY_DOMAIN;
    names[i] = name;
  }
  return { providers, scores, names };
}

/** The providers that have every word, or lack a few but have a telling one. */
function candidates(index: Index, terms: readonly Term[], total: number): number[] {
  const count = index.textStart.length - 1;
  const mainTerms = terms.filter((term) => !term.isSmall);
  const needed = mainTerms.length ? mainTerms : terms;
  if (terms.length === 1) return terms[0]!.found;

  const sums = new Float32Array(count);
  const hits = new Uint8Array(count);
  let top = 0;
  for (const term of terms) top = Math.max(top, tally(term, sums, hits, needed.includes(term) ? 1 : 0));

  // Either most of what was typed, or as much as one rare word typed right.
  const telling = Math.max(Math.min(45 * total, 35 * rarity(count, 1)), PARTIAL_CUTOFF * top);
  return select(sums, hits, needed.length, Math.max(1, Math.floor(needed.length / 3)), telling);
}

/** Adds one term to each provider's sum and count of words. Returns the highest sum that it touched. */
function tally({ found, best, weight }: Term, sums: Float32Array, hits: Uint8Array, hit: number): number {
  let top = 0;
  for (let i = 0; i < found.length; i++) {
    const provider = found[i]!;
    const sum = (sums[provider]! += best[provider]! * weight);
    hits[provider]! += hit;
    if (sum > top) top = sum;
  }
  return top;
}

function select(
  sums: Float32Array,
  hits: Uint8Array,
  all: number,
  fewest: number,
  telling: number,
): number[] {
  const found: number[] = [];
  for (let provider = 0; provider < hits.length; provider++) {
    const hit = hits[provider]!;
    if (hit >= fewest && (hit === all || sums[provider]! >= telling)) found.push(provider);
  }
  return found;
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
  let allWhole = true;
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
    allWhole &&= value >= (Fit.whole * Strength.respelled) / 100;
    previous = tokens;
    covered |= tokens;
  }

  const main = index.textTokens[text]!;
  const missed = countBits(main & ~covered);
  const had = countBits(main & covered);
  return (
    sum / total +
    (COVERED_NAME * (had + 0.2)) / (had + missed + 0.2) +
    (inOrder ? IN_ORDER : 0) +
    (covered & main & -main ? STARTS_NAME : 0) +
    (inOrder && allWhole && !missed ? EXACT_NAME - countBits(~covered & smallTokens(index, text)) : 0) -
    (index.textSideTokens[text]! & ~covered ? SIDE_ENTRY : 0)
  );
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
