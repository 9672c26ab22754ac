import { toSource, type Source, type SourceInput } from '@idphint/core';
import { useMemo } from 'react';
import { useStable } from './use-stable';

/** The source for an input. One that cannot be read fails as a download would, and does not crash the page. */
export function useSource(input: SourceInput): Source {
  const source = useMemo((): Source => {
    try {
      return toSource(input);
    } catch (error) {
      return { key: String(error), list: () => Promise.reject(error as Error) };
    }
  }, [input]);
  return useStable(source, source.key);
}
