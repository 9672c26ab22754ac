import { IdpHintError } from '@idphint/core';

/** Waits for a file that loads on demand, and names the likely cause where it does not. */
export const onDemand = <T>(loading: Promise<T>): Promise<T> =>
  loading.catch((cause: unknown) => {
    throw new IdpHintError('chunk-missing', 'A file that belongs beside idphint.js did not load.', { cause });
  });
