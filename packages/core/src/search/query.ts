import { domainInQuery, isWholeDomain, rankByDomain, rankByDomainStart, rankByLabel } from './address';
import type { Index } from './build-index';
import { mayBeContraction, rankByContraction } from './contractions';
import { identifiesNobody } from './domains';
import { IS_SIDE_ENTRY } from './prior';
import { EXACT, type Hit } from './rank';
import { AS_TYPED, rankByWords } from './readings';
import { shareableQuery } from './shareable';
import { SIDE_ENTRY } from './word-lists';

/** Each provider that matches a text, once and in no order. */
export function answer(index: Index, text: string): Hit[] {
  const hits = findHits(index, text);
  const hasExactName = hits.some((hit) => hit.terms.length && hit.score > EXACT);
  const side = SIDE_ENTRY.test(text) ? 0 : IS_SIDE_ENTRY;
  const kept: Hit[] = [];
  // By provider: its place among the kept hits, plus one.
  const places = new Int32Array(index.providers.length);
  for (const hit of hits) {
    const { provider, weakest } = hit;
    if (hasExactName && weakest < AS_TYPED) continue;
    const prior = index.priors[provider]! + side * index.isSide[provider]!;
    // Fame should not make up for a typo or a missing word.
    hit.score += weakest < AS_TYPED ? prior / 2 : prior;
    const place = places[provider]!;
    if (!place) places[provider] = kept.push(hit);
    else if (hit.score > kept[place - 1]!.score) kept[place - 1] = hit;
  }
  return kept;
}

/** Decides whether a text is an address or words. */
function findHits(index: Index, text: string): Hit[] {
  const query = shareableQuery(text);
  const byWords = (words: string): Hit[] => rankByWords(index, words);
  const isAddress = query !== text.trim() || /\/|^www\./i.test(query);
  const domain = domainInQuery(query);
  if (!domain) {
    if (mayBeContraction(query)) return [...byWords(query), ...rankByContraction(index, query)];
    const started = isAddress && query ? rankByDomainStart(index, query.toLowerCase()) : [];
    return started.length ? started : byWords(query);
  }
  if (identifiesNobody(domain)) return [];

  let hits = rankByDomain(index, domain);
  const isWhole = isWholeDomain(domain);
  if (!hits.length && !isWhole && domain.indexOf('.') > 1) hits = rankByDomainStart(index, domain);
  if (hits.length) return hits;
  // Dots also stand in names: "St.Gallen", "U.C.L".
  if (!isAddress && !isWhole)
    return byWords(query).filter((hit) => hit.weakest || domain.split('.').length < 3);
  hits = rankByLabel(index, domain);
  return hits.length || isAddress ? hits : byWords(query).filter((hit) => hit.weakest >= 70);
}
