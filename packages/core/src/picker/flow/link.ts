import type { Feed, Provider } from '../../feed/model/model';
import type { ReadHintsOptions } from '../../hint/hint';
import { readHints } from '../../hint/read';
import { resolveHints, type Match, type Resolution } from '../../hint/resolve';
import { lookUpHinted } from '../../source/look-up-hinted';
import type { Source } from '../../source/source';
import { keyOf } from '../model/match';
import { memo, stable } from '../runtime/memo';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';
import { loadList } from './loads';

interface LinkScope {
  options: Pick<ReadHintsOptions, 'params' | 'lookInside'>;
  source: Source;
  url: string;
  trusted: (feed: Feed | undefined) => Provider[];
}

/** What the link's hints come to. */
export interface Link extends Loaded {
  /** Undefined until it is known. A link without a hint is known at once. */
  resolution: Resolution | undefined;
  matches: Match[];
  /** Stands for what the link offers. A person who has passed that over is not offered it again. */
  key: string;
}

/** The step that resolves the link's hints, and loads no more of the source than that takes. */
export function linkStep(runtime: Runtime): (scope: LinkScope) => Link {
  const sameReading = stable<ReadHintsOptions>();
  const resolve = memo(resolveHints);
  // Against no providers, the notes name every id that the link could mean, and nothing else of the URL.
  const hintsIn = memo((url: string, reading: ReadHintsOptions): string | undefined => {
    const { outcome, notes } = resolveHints(url, [], reading);
    return outcome === 'none' ? undefined : JSON.stringify([readHints(url, reading).hints, notes]);
  });

  function loadHinted({ source, url }: LinkScope, reading: ReadHintsOptions): Loaded {
    const hints = hintsIn(url, reading);
    if (!hints) return NOT_WANTED;
    if (!source.lookup) return loadList(runtime, source);
    return runtime.load(source, ['hinted', hints], () => lookUpHinted(url, source, reading));
  }

  return (scope) => {
    const { params, lookInside } = scope.options;
    const reading = sameReading({ params, lookInside });
    const loaded = loadHinted(scope, reading);
    if (loaded.pending || loaded.error)
      return { ...loaded, resolution: undefined, matches: [], key: scope.url };

    const resolution = resolve(scope.url, scope.trusted(loaded.feed), reading);
    return { ...loaded, resolution, matches: resolution.matches, key: resolution.matches.map(keyOf).join() };
  };
}
