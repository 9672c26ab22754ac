import type { FeedInput } from '../feed/model/model';
import { readList } from '../feed/read/read-list';
import { isObject } from '../feed/model/values';
import type { Source, SourceInput } from './source';
import { urlSource } from './url';

/**
 * Makes a source of a URL or a hand-typed list. A source is returned as it is.
 * @throws {IdpHintError} for anything else.
 */
export function toSource(input: SourceInput): Source {
  if (typeof input === 'string' || input instanceof URL) return urlSource(input);
  return isObject(input) && 'key' in input ? (input as Source) : listSource(input as FeedInput);
}

function listSource(list: FeedInput): Source {
  const feed = readList(list);
  return { key: `list:${fingerprint(JSON.stringify(list))}`, feed, list: () => Promise.resolve(feed) };
}

/** Keeps the key of a long list short. It tells a page's own lists apart, and guards against nobody. */
function fingerprint(text: string): string {
  let a = 0;
  let b = 0;
  for (let i = 0; i < text.length; i++) {
    a = Math.imul(a ^ text.charCodeAt(i), 16_777_619);
    b = Math.imul(b, 8191) + text.charCodeAt(i);
  }
  return `${text.length}.${a}.${b}`;
}
