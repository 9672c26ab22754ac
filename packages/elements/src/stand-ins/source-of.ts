import type { Source } from '@idphint/core';

/** The elements hand the store nothing but sources, so that the reader of lists can load on demand. */
export const sourceOf = (source: Source): Source => source;
