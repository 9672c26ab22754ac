import { loadHinted, readHints, resolveHints } from '@idphint/core';
import type { Filter, Resolution, Source, SourceInput } from '@idphint/core';
import { useMemo } from 'react';
import { useFeed, useList, type FeedState } from './use-feed';
import { useLocation, type LocationInput } from './use-location';
import { useSource } from './use-source';
import { useStable } from './use-stable';
import { useTrusted } from './use-trusted';

export interface UseIdpHintOptions {
  /** A feed's URL, a list of providers, or a source from `@idphint/core`. */
  source: SourceInput;
  /**
   * The URL to read hints from. Pass your router's location to follow it in browsers without the Navigation
   * API, and the request's URL to resolve on a server.
   * @default the page's own
   */
  location?: LocationInput;
  /**
   * Which providers are trusted. It governs hints, search, suggestions and remembered choices alike.
   * @default all of the source
   */
  filter?: Filter;
  /**
   * The parameters that hold hints, most preferred first.
   * @default ['aarc_idp_hint', 'idphint']
   */
  params?: readonly string[];
}

export interface ResolutionState {
  source: Source;
  url: string | undefined;
  /** Undefined until it is known. A link without a hint is known at once. */
  resolution: Resolution | undefined;
  /** What was loaded for the hint. */
  hinted: FeedState;
}

/** Resolves the location's hint, and loads no more of the source than that takes. */
export function useResolution(options: UseIdpHintOptions): ResolutionState {
  const source = useSource(options.source);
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
  return { source, url, resolution, hinted };
}
