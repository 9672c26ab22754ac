import { matchChoices, type Filter, type Hint, type Match, type Source } from '@idphint/core';
import type { FeedState } from '../../data/use-feed';
import { useLookup } from '../../data/use-lookup';
import { useTrusted } from '../../data/use-trusted';
import { homeIdOf } from './match';

export interface Offers extends FeedState {
  remembered: Match[];
  suggested: Match[];
  /** Every trusted provider that was loaded for them. */
  providers: Match['provider'][];
}

/** The remembered and suggested choices that are trusted and listed, none twice. */
export function useOffers(
  source: Source,
  filter: Filter | undefined,
  choices: readonly Hint[],
  suggestedIds: readonly string[] = [],
  hinted: readonly Match[] = [],
): Offers {
  const others = [...new Set(suggestedIds)];
  const homes = [...choices, ...hinted].flatMap((choice) => homeIdOf(choice) ?? []);
  const state = useLookup(source, [...new Set([...choices.map((choice) => choice.id), ...others, ...homes])]);
  const providers = useTrusted(state.feed, filter);
  const remembered = matchChoices(choices, providers);
  const suggested = matchChoices(others, providers).filter(
    (match) => !isAmong(match.provider.id, remembered),
  );
  return { ...state, providers, remembered, suggested };
}

export const isAmong = (id: string, matches: readonly Match[]): boolean =>
  matches.some(({ provider, next }) => provider.id === id && !next.length);
