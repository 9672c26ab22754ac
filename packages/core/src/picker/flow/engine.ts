import { loadChunk } from '../../load-chunk';
import { toError } from '../../message-of';
import { createPlainSearch } from '../../search/plain';
import type { createSearch } from '../../search/search';
import type { Runtime } from '../runtime/runtime';

/** The search code. Where it is missing, a plain search stands in, and `error` says why. */
export interface Engine {
  create: typeof createSearch;
  error?: Error;
}

async function loadEngine(): Promise<Engine> {
  try {
    const { createSearch } = await loadChunk(() => import('@idphint/core/search'));
    // While the list is still on its way, this does what the first search would otherwise wait for.
    void createSearch([], { country: 'auto' }).prepare();
    return { create: createSearch };
  } catch (error) {
    return { create: createPlainSearch, error: toError(error) };
  }
}

/** The step that loads the search code beside the list. A login that a hint settles downloads none of it. */
export function engineStep({ tasks, refresh }: Runtime): (isWanted: boolean) => Engine | undefined {
  let engine: Engine | undefined;
  function start(): () => void {
    void loadEngine().then((loaded) => {
      engine = loaded;
      refresh();
    });
    return () => undefined;
  }

  return (isWanted) => {
    if (isWanted && !engine) tasks.keep('engine', start);
    return engine;
  };
}
