import type { Match } from '@idphint/core';
import { useEffect, useRef, useState } from 'react';
import { claimAutoContinue } from './loop-guard';
import { keyOf } from './match';

/** Continues with a match by itself, at most once. True until that is decided, so that no button flashes. */
export function useAutoContinue(
  match: Match | undefined,
  serviceId: string | undefined,
  choose: (match: Match) => void,
): boolean {
  const key = match && `${serviceId ?? ''} ${keyOf(match)}`;
  const tried = useRef<string>(undefined);
  const [decided, setDecided] = useState<string>();
  useEffect(() => {
    if (!match || !key || tried.current === key) return;
    tried.current = key;
    setDecided(key);
    if (claimAutoContinue(key)) choose(match);
  }, [match, key, choose]);
  return !!key && decided !== key;
}
