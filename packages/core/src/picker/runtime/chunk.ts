import { loadChunk } from '../../load-chunk';
import { toError } from '../../message-of';
import type { Runtime } from './runtime';

export interface Chunk<Code> {
  code?: Code;
  /** Why it did not load. */
  error?: Error;
}

/** Makes the function that loads some code once it is wanted. It gives nothing until that has ended. */
export function chunkStep<Code>(
  { tasks, refresh }: Runtime,
  load: () => Promise<Code>,
): (isWanted: boolean) => Chunk<Code> | undefined {
  let chunk: Chunk<Code> | undefined;
  async function run(): Promise<void> {
    try {
      chunk = { code: await loadChunk(load) };
    } catch (error) {
      chunk = { error: toError(error) };
    }
    refresh();
  }

  return (isWanted) => {
    if (isWanted && !chunk) {
      tasks.keep(load, () => {
        void run();
        return () => undefined;
      });
    }
    return chunk;
  };
}
