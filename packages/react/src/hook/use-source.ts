import { filterProviders, toSource, type Filter, type Source, type SourceInput } from '@idphint/core';
import { useMemo } from 'react';
import { useStable } from './use-stable';

/** The source for an input. Where it or the filter cannot be read, it fails as a download would. */
export function useSource(input: SourceInput, filter: Filter | undefined): Source {
  const rules = useStable(filter);
  const source = useMemo((): Source => {
    try {
      filterProviders([], rules);
      return toSource(input);
    } catch (error) {
      return { key: String(error), list: () => Promise.reject(error as Error) };
    }
  }, [input, rules]);
  return useStable(source, source.key);
}
