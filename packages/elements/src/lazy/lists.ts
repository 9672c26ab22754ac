export { toSource } from '@idphint/core';
