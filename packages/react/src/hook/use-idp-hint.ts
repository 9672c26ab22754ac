import { createHintStore, type HintOptions, type HintState } from '@idphint/core/internal';
import { useEffect, useMemo, useSyncExternalStore } from 'react';
import { useCache } from '../query/use-cache';

export type UseIdpHintOptions = HintOptions;

export interface UseIdpHintResult extends HintState {
  /** Loads the source again. */
  retry: () => void;
}

/** Reads the location's hint, loads the source, and gives the providers that the hint leaves. */
export function useIdpHint(options: UseIdpHintOptions): UseIdpHintResult {
  const cache = useCache();
  const store = useMemo(() => createHintStore(cache), [cache]);
  // The state is read with this render's options, so that no render shows what the last filter has trusted.
  const state = useSyncExternalStore(
    store.subscribe,
    () => store.read(options),
    () => store.readOnServer(options),
  );
  useEffect(() => store.commit(options));
  return { ...state, retry: store.retry };
}
