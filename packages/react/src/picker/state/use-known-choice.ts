import { knownChoice, type Match, type Provider } from '@idphint/core';
import { useResolution } from '../../data/use-resolution';
import type { PickerOptions } from '../options';
import { homeIdOf } from './match';
import { useMemory, type MemoryState } from './use-memory';
import { useOffers } from './use-offers';

interface KnownChoice {
  match: Match | undefined;
  home: Provider | undefined;
  /** Whether the link's hint, not the memory, gave the match. */
  isHinted: boolean;
  /** Everything that could give a match has loaded or failed. */
  settled: boolean;
  url: string | undefined;
  memoryState: MemoryState;
}

/** The hinted or remembered provider, where there is one. Without either, nothing is loaded. */
export function useKnownChoice(options: PickerOptions): KnownChoice {
  const { source, url, resolution, hinted } = useResolution(options);
  const memoryState = useMemory(options);
  const isHinted = resolution?.outcome === 'single';
  const choices = resolution && !isHinted ? memoryState.choices : [];
  const offers = useOffers(source, options.filter, choices, [], isHinted ? resolution.matches : []);
  const match = resolution && knownChoice(resolution, offers.remembered);
  const homeId = match && homeIdOf(match);
  const home = homeId === undefined ? undefined : offers.providers.find(({ id }) => id === homeId);
  const settled = !!hinted.error || isHinted || (!!resolution && !offers.pending);
  return { match, home, isHinted, settled, url, memoryState };
}
