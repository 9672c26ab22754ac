import type { Hint, Match, Provider } from '@idphint/core';

export const hintOf = ({ provider, next }: Match): Hint => ({ id: provider.id, next });

export const keyOf = (match: Match): string => JSON.stringify(hintOf(match));

export const plainMatch = (provider: Provider): Match => ({ provider, next: [] });

/** The id at the end of a chain that names one provider at each step. */
export function homeIdOf({ next: [only, second] }: Pick<Hint, 'next'>): string | undefined {
  if (!only || second) return undefined;
  return only.next.length ? homeIdOf(only) : only.id;
}
