import { Fit } from '../matching/fit';
import { shareableQuery } from '../text/shareable';
import { SIDE_ENTRY } from '../text/word-lists';
import { IS_SIDE_ENTRY } from '../traits/prior';
import { rankByAddress } from './address';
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
    // Fame should not make up for a typo, a loose fit or a missing word.
    hit.score += weakest <= Fit.inside ? prior / 2 : prior;
    const place = places[provider]!;
    if (!place) places[provider] = kept.push(hit);
    else if (isBetter(hit, kept[place - 1]!)) kept[place - 1] = hit;
  }
  return kept;
}

function findHits(context: Context, text: string): Hit[] {
  const query = shareableQuery(text);
  const isAddress = query !== text.trim() || /\/|^www\./i.test(query);
  return rankByAddress(context, query, isAddress) ?? rankByWords(context, query);
}
