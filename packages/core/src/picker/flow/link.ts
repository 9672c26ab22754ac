import type { Provider } from '../../feed/model/model';
import { readHints } from '../../hint/read';
import { resolveHints, type Match, type Resolution } from '../../hint/resolve';
import { lookUpHinted } from '../../source/look-up-hinted';
import { keyOf } from '../match';
import { memo, stable } from '../runtime/memo';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';
import { loadList } from './loads';
import type { Scope } from './scope';

type Params = readonly string[] | undefined;

/** What the link's hints come to. */
export interface Link extends Loaded {
  /** Undefined until it is known. A link without a hint is known at once. */
  resolution: Resolution | undefined;
  matches: Match[];
  /** Stands for what the link offers. A person who has passed that over is not offered it again. */
  key: string;
}

/** The step that resolves the link's hints, and loads no more of the source than that takes. */
export function linkStep(runtime: Runtime): (scope: Scope) => Link {
  const sameParams = stable<Params>();
  const resolve = memo((url: string, providers: Provider[], params: Params) =>
    resolveHints(url, providers, { params }),
  );
  // Against no providers, the notes name every id that the link could mean, and nothing else of the URL.
  const hintsIn = memo((url: string, params: Params): string | undefined => {
    const { outcome, notes } = resolveHints(url, [], { params });
    return outcome === 'none' ? undefined : JSON.stringify([readHints(url, { params }).hints, notes]);
  });

  function loadHinted({ source, url }: Scope, params: Params): Loaded {
    const hints = hintsIn(url, params);
    if (!hints) return NOT_WANTED;
    if (!source.lookup) return loadList(runtime, source);
    return runtime.load(source, ['hinted', hints], () => lookUpHinted(url, source, { params }));
  }

  return (scope) => {
    const params = sameParams(scope.options.params);
    const loaded = loadHinted(scope, params);
    if (loaded.pending || loaded.error)
      return { ...loaded, resolution: undefined, matches: [], key: scope.url };

    const resolution = resolve(scope.url, scope.trusted(loaded.feed), params);
    return { ...loaded, resolution, matches: resolution.matches, key: resolution.matches.map(keyOf).join() };
  };
}
