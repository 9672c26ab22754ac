import { IdpHintError } from '../note';
import { createCollector } from './collector';
import { readPlainProvider, readPlainService } from './formats/plain';
import type { Feed, FeedInput } from './model';
import { asArray, isObject } from './values';

/** Reads a hand-typed list that is given in code. */
export function readList(list: FeedInput): Feed {
  const feed = createCollector();
  const { providers, services }: { providers?: unknown; services?: unknown } = isObject(list)
    ? list
    : { providers: list };
  for (const [entries, read] of [
    [providers, readPlainProvider],
    [services, readPlainService],
  ] as const) {
    for (const entry of asArray(entries)) {
      feed.count();
      read(isObject(entry) ? entry : {}, feed);
    }
  }
  const result = feed.finish();
  if (!Array.isArray(providers) || (providers.length && !result.providers.length)) {
    throw new IdpHintError('option-invalid', 'A source is a URL, a source object or a list of { id, name }.');
  }
  return result;
}
