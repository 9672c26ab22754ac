import { IdpHintError } from './note';

/**
 * Loads code on demand. A browser remembers that an `import()` failed, and after a deployment the file may be
 * gone, so trying again does not help: the error has a code of its own.
 */
export async function loadChunk<T>(load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    throw new IdpHintError('chunk-missing', 'A part of the code did not load. Reload the page.', { cause });
  }
}
