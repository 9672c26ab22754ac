// Imported on demand: a login that a hint settles downloads no search code.
export { createSearch } from '@idphint/core';
