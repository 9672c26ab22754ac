import { Fit } from '../indexing/match';
import { shareableQuery } from '../text/shareable';
import { SIDE_ENTRY } from '../text/word-lists';
import { identifiesNobody } from '../traits/domains';
import { IS_SIDE_ENTRY } from '../traits/prior';
import { domainInQuery, isWholeDomain, rankByDomain, rankByDomainStart, rankByLabel } from './address';
import type { Context } from './context';
import { EXACT, isBetter, type Hit } from './rank';
import { rankByWords } from './readings';

/** Each provider that matches a text, once and in no order. */
export function answer(context: Context, text: string): Hit[] {
  const hits = findHits(context, text);
  const hasExactName = hits.some((hit) => hit.terms.length && hit.score > EXACT);
  const side = SIDE_ENTRY.test(text.slice(0, 200)) ? 0 : IS_SIDE_ENTRY;
  const kept: Hit[] = [];
  // By provider: its place among the kept hits, plus one.
  const places = new Int32Array(context.index.providers.length);
  for (const hit of hits) {
    const { provider, weakest } = hit;
    if (hasExactName && weakest < Fit.asTyped) continue;
    const { points, isSide } = context.priorOf(provider);
    const prior = isSide ? points + side : points;
    // Fame should not make up for a typo or a missing word.
    hit.score += weakest < Fit.asTyped ? prior / 2 : prior;
    const place = places[provider]!;
    if (!place) places[provider] = kept.push(hit);
    else if (isBetter(hit, kept[place - 1]!)) kept[place - 1] = hit;
  }
  return kept;
}

/** Decides whether a text is an address or words. */
function findHits(index: Context, text: string): Hit[] {
  const query = shareableQuery(text);
  const byWords = (words: string): Hit[] => rankByWords(index, words);
  const isAddress = query !== text.trim() || /\/|^www\./i.test(query);
  const domain = domainInQuery(query);
  if (!domain) {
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
