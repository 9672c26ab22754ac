import type { Source } from '@idphint/core';

/** The elements hand the store nothing but sources, so that the reader of lists can load on demand. */
export const toSource = (source: Source): Source => source;
