import type { Provider } from '../../feed/model/model';
import { hintKey, type Hint } from '../../hint/hint';
import type { Match } from '../../hint/resolve';

export const hintOf = ({ provider, next }: Match): Hint => ({ id: provider.id, next });

export const keyOf = (match: Match): string => hintKey(hintOf(match));

export const plainMatch = (provider: Provider): Match => ({ provider, next: [] });

/** Whether a provider is on offer already, by itself and not as the start of a chain. */
export const isAmong = (id: string, matches: readonly Match[]): boolean =>
  matches.some(({ provider, next }) => provider.id === id && !next.length);

/** The id at the end of a chain that names one provider at each step. */
export function homeIdOf({ next: [only, second] }: Pick<Hint, 'next'>): string | undefined {
  if (!only || second) return undefined;
  return only.next.length ? homeIdOf(only) : only.id;
}
