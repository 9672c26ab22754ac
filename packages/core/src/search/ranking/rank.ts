import { Role, type Index } from '../indexing/build-index';
import { Fit } from '../matching/fit';
import type { Term } from '../matching/term';
import { countBits } from '../text/words';
import { Kind } from '../text/word-lists';
import { align, type Alignment } from './alignment';
import { candidates } from './candidates';
import { accountsFor } from './doubt';

/** A provider that matches, by its position in the index. */
export interface Hit {
  provider: number;
  /** How well the text fits. `answer` adds what is known of the provider beforehand. */
  score: number;
  /** The fit of the typed word that it has least of. */
  weakest: number;
  /** Whether it accounts for all that was typed. */
  isSure: boolean;
  /** The line of the name or alias that earned it. */
  line: number;
  terms: readonly Term[];
}

export const isBetter = (a: Hit, b: Hit): boolean => (a.isSure === b.isSure ? a.score > b.score : a.isSure);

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

/** A text that more providers have than this, such as "univ", names nobody yet. */
const BROAD = 1000;

/** The providers that match, in no order. */
export function rank(index: Index, terms: readonly Term[]): Hit[] {
  const total = terms.reduce((sum, term) => sum + term.weight, 0);
  const found = candidates(index, terms, total);
  return found.map((provider) => toHit(index, terms, total, provider, found.length > BROAD));
}

function toHit(index: Index, terms: readonly Term[], total: number, provider: number, isBroad: boolean): Hit {
  let weakest = 100;
  let most = 0;
  // An institution that named its domain after a typed word is likelier meant than one that only has it.
  let domain = 0;
  for (let i = 0; i < terms.length; i++) {
    const { best, domainFit, weight, kind } = terms[i]!;
    domain = Math.max(domain, (domainFit[provider]! * weight) / total / 100);
    most += (best[provider]! * weight) / total;
    if (kind !== Kind.small) weakest = Math.min(weakest, best[provider]!);
  }

  const first = index.firstLine[provider]!;
  const hit: Hit = { provider, score: 0, weakest, isSure: false, line: first, terms };
  let isNameless = false;
  for (let line = first; line < index.firstLine[provider + 1]!; line++) {
    if (index.role[line] !== Role.name || (line > first && !hasAny(terms, line))) continue;
    // Thousands of aliases would cost most of a key's time here, and could only reorder what fits alike.
    if (isBroad && line >= index.firstAlias[provider]! && hit.isSure && hit.score >= most) continue;
    const alignment = align(index, terms, line);
    // Words that another of its names has are no keywords, and must fit in one name.
    if (isNameless && terms.length > 1) hit.isSure = false;
    isNameless = !alignment.covered;
    const score = scoreName(index, terms, total, line, alignment);
    if (hit.isSure && score <= hit.score) continue;
    const isSure = accountsFor(index, terms, line, alignment);
    if (isSure === hit.isSure ? score <= hit.score : !isSure) continue;
    hit.score = score;
    hit.isSure = isSure;
    hit.line = line;
  }
  hit.score =
    Math.max(hit.score, domain > 0.999 ? OWN_DOMAIN + hit.score / 10 : 0) + domain * CONFIRMED_BY_DOMAIN;
  return hit;
}

function hasAny(terms: readonly Term[], line: number): boolean {
  for (let i = 0; i < terms.length; i++) if (terms[i]!.byLine[line]) return true;
  return false;
}

function scoreName(
  index: Index,
  terms: readonly Term[],
  total: number,
  line: number,
  { matches, covered, shared, small, main, telling }: Alignment,
): number {
  const provider = index.owner[line]!;
  let sum = 0;
  let previous = 0;
  let inOrder = true;
  let weakest = 100;
  for (let i = 0; i < terms.length; i++) {
    const { best, weight, kind } = terms[i]!;
    const covers = matches[i]?.covers ?? 0;
    // A word of the name serves one typed word in full.
    const value = (matches[i]?.value ?? 0) * (covers & shared ? 0.95 : 1);
    sum += Math.max(value, best[provider]! * ELSEWHERE) * weight;
    inOrder &&= covers > previous;
    if (value < weakest && (value || kind !== Kind.small)) weakest = value;
    previous = covers;
  }

  const missed = countBits(main & ~covered);
  const had = countBits(main & covered);
  const isAlias = line >= index.firstAlias[provider]!;
  let score = sum / total + (COVERED_NAME * (had + 0.2)) / (had + missed + 0.2);
  if (isAlias) score += ONLY_ALIAS;
  if (inOrder) score += IN_ORDER;
  if (covered & telling & -telling) score += STARTS_NAME;
  if (covered & main & -main) score += FIRST_WORD;
  if (missed || weakest < Fit.synonym) return score;
  if (!inOrder || weakest < Fit.respelled) return score + WHOLE_NAME;
  if (isAlias && had === 1) return score + ACRONYM;
  return score + (isAlias ? EXACT_ALIAS : EXACT_NAME) - countBits(small & ~covered);
}
