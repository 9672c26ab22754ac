import type { Source, SourceInput } from '../../source/source';
import { memo } from './memo';

const CALLS = ['list', 'outline', 'lookup', 'search'] as const;

/**
 * Makes the function that gives one source object for as long as the key stays, so that a source which is written
 * inline causes no work. Its calls are always the newest input's, which may carry a newer token.
 */
export function liveSource(toSource: (input: SourceInput) => Source): (input: SourceInput) => Source {
  let live: Source | undefined;
  return memo((input) => {
    const source = toSource(input);
    if (live?.key !== source.key) live = { key: source.key, feed: source.feed };
    return Object.assign(live, ...CALLS.map((name) => ({ [name]: source[name]?.bind(source) }))) as Source;
  });
}
