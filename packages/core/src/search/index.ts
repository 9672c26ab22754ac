// `@idphint/core/search`: the search alone, for `import()`.
export { createSearch } from './search';
