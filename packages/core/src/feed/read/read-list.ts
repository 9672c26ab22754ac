import { IdpHintError, quote } from '../../note';
import { createCollector } from './collector';
import { readPlainEntry } from './formats/plain';
import type { Feed, FeedInput } from '../model/model';
import { cleanList } from '../model/fields';
import { asArray, isObject, type Json } from '../model/values';

/** Reads a hand-typed list that is given in code. */
export function readList(list: FeedInput): Feed {
  const feed = createCollector();
  const { providers, services }: Json = isObject(list) ? list : { providers: list };
  const unused = new Set<string>();
  const nameless: unknown[] = [];
  function readAll(entries: unknown, role: 'provider' | 'service'): void {
    for (const entry of asArray(entries)) {
      feed.count();
      const draft = readPlainEntry(isObject(entry) ? entry : {}, unused);
      if (!draft.names) nameless.push(draft.id);
      feed[role](draft);
    }
  }
  readAll(providers, 'provider');
  readAll(services, 'service');
  if (unused.size)
    feed.note('field-unused', `A field or its value is not used: ${quote([...unused].join())}.`);
  if (nameless.length)
    feed.note('entry-nameless', `An entry has no name: ${quote(cleanList(nameless).join())}.`);
  const result = feed.finish();
  if (!Array.isArray(providers) || (providers.length && !result.providers.length)) {
    throw new IdpHintError('option-invalid', 'A source is a URL, a source object or a list of { id, name }.');
  }
  return result;
}
