import type { Index } from '../indexing/build-index';
import { rarity } from '../matching/look-up';
import type { Term } from '../matching/term';
import { Kind } from '../text/word-lists';

/** A provider that lacks a word is kept only this close to the best one. */
const PARTIAL_CUTOFF = 0.6;

/** The providers that have every word, or lack a few but have a telling one. */
export function candidates(index: Index, terms: readonly Term[], total: number): number[] {
  const count = index.providers.length;
  const mainTerms = terms.filter((term) => term.kind !== Kind.small);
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
