import { loadHinted, readHints, resolveHints } from '@idphint/core';
import type { Resolution, Source } from '@idphint/core';
import type { PickerOptions } from '@idphint/core/picker';
import { useMemo } from 'react';
import { useFeed, useList, type FeedState } from './use-feed';
import { useLocation } from './use-location';
import { useSource } from './use-source';
import { useStable } from './use-stable';
import { useTrusted } from './use-trusted';

export type UseIdpHintOptions = Pick<PickerOptions, 'source' | 'location' | 'filter' | 'params'>;

interface ResolutionState {
  source: Source;
  /** Undefined until it is known. A link without a hint is known at once. */
  resolution: Resolution | undefined;
  /** What was loaded for the hint. */
  hinted: FeedState;
}

/** Resolves the location's hint, and loads no more of the source than that takes. */
export function useResolution(options: UseIdpHintOptions): ResolutionState {
  const source = useSource(options.source, options.filter);
  const url = useLocation(options.location);
  const params = useStable(options.params);

  // Against no providers, the notes name every id that the link could mean, and nothing else of the URL.
  const bare = useMemo(() => resolveHints(url ?? '', [], { params }), [url, params]);
  const hasHint = bare.outcome !== 'none';
  const key = useMemo(
    () => ['hinted', JSON.stringify([readHints(url ?? '', { params }).hints, bare.notes])],
    [url, params, bare],
  );
  const lookup = useFeed(source, key, hasHint && !!source.lookup, () =>
    loadHinted(url ?? '', source, { params }),
  );
  const list = useList(source, hasHint && !source.lookup);
  const hinted = source.lookup || !source.list ? lookup : list;

  const providers = useTrusted(hinted.feed, options.filter);
  const isKnown = url !== undefined && !hinted.pending && !hinted.error;
  const resolution = useMemo(
    () => (isKnown ? resolveHints(url, providers, { params }) : undefined),
    [isKnown, url, providers, params],
  );
  return { source, resolution, hinted };
}
