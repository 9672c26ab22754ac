import { filterNotes, type Match, type Note, type Outcome, type Provider } from '@idphint/core';
import { useMemo } from 'react';
import { useList } from './use-feed';
import { useResolution, type UseIdpHintOptions } from './use-resolution';
import { useStable } from './use-stable';
import { useTrusted } from './use-trusted';

export type { UseIdpHintOptions };

export interface UseIdpHintResult {
  /** `'success'` once the other fields are final for this location. */
  status: 'pending' | 'error' | 'success';
  /** Undefined until the status is `'success'`. */
  outcome: Outcome | undefined;
  /** The trusted providers that the link names, each with the hints to pass on. */
  matches: Match[];
  /** The matches' providers, or without a usable hint all listed ones. A source without a list has none. */
  providers: Provider[];
  /** Of the link, then of the feed. `source-incomplete` means that a part of the source failed. */
  notes: Note[];
  error: Error | null;
  /** Loads the source again. */
  retry: () => void;
}

/** Reads the location's hint, loads the source, and gives the providers that the hint leaves. */
export function useIdpHint(options: UseIdpHintOptions): UseIdpHintResult {
  const { source, resolution, hinted } = useResolution(options);
  const list = useList(source, resolution?.matches.length === 0);
  const all = useTrusted(list.feed, options.filter);
  const error = hinted.error ?? list.error;
  const final = error || list.pending ? undefined : resolution;
  const rules = useStable(options.filter);

  const found = useMemo(() => {
    const matches = final?.matches ?? [];
    const listed = (): Provider[] => (final ? all.filter((provider) => !provider.hidden) : []);
    const feeds = new Set([hinted.feed, list.feed]);
    return {
      matches,
      providers: matches.length ? [...new Set(matches.map((match) => match.provider))] : listed(),
      notes: [
        ...[final, ...feeds].flatMap((part) => part?.notes ?? []),
        ...(list.feed ? filterNotes(list.feed.providers, rules) : []),
      ],
    };
  }, [final, all, hinted.feed, list.feed, rules]);

  const status = final ? 'success' : 'pending';
  return { status: error ? 'error' : status, outcome: final?.outcome, ...found, error, retry: list.retry };
}
