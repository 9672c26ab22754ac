import { createPlainSearch } from '../../search/plain';
import type { createSearch } from '../../search/search';
import { chunkStep, type Chunk } from '../runtime/chunk';
import { memo } from '../runtime/memo';
import type { Runtime } from '../runtime/runtime';

/** The search code. Where it is missing, a plain search stands in, and `error` says why. */
export interface Engine {
  create: typeof createSearch;
  error?: Error;
}

/** The step that loads the search code beside the list. A login that a hint settles downloads none of it. */
export function engineStep(runtime: Runtime): (isWanted: boolean) => Engine | undefined {
  const load = chunkStep(runtime, async () => (await import('@idphint/core/search')).createSearch);
  const engineOf = memo(
    (chunk: Chunk<Engine['create']> | undefined) =>
      chunk && { create: chunk.code ?? createPlainSearch, error: chunk.error },
  );
  return (isWanted) => engineOf(load(isWanted));
}
