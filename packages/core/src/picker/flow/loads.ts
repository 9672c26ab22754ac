import type { Feed } from '../../feed/model/model';
import { IdpHintError } from '../../note';
import { emptyFeed, type Source } from '../../source/source';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';

// A source's methods are read at the moment of each call, since an inline source keeps replacing them.

/** A broken Shibboleth SP serves an empty list. That is a failure, not a federation without members. */
export async function fetchAll(source: Source, call: 'list' | 'outline'): Promise<Feed> {
  const feed = (await source[call]?.()) ?? emptyFeed();
  if (feed.providers.length || source.search) return feed;
  const [note] = feed.notes;
  throw new IdpHintError(note?.code ?? 'feed-empty', note?.message ?? 'The source has no providers.');
}

/** A feed that has these ids if the source has them: a look-up where it can, else its list. */
export const fetchIds = (source: Source, ids: readonly string[]): Promise<Feed> =>
  source.lookup?.(ids) ?? fetchAll(source, 'list');

export function loadList({ load }: Runtime, source: Source): Loaded {
  if (!source.list) return { feed: source.feed, pending: false };
  // No signal is taken: a trial unmount, as in React's StrictMode, would cancel the download and start it again.
  return load(source, ['list'], () => fetchAll(source, 'list'));
}

export function loadIds(runtime: Runtime, source: Source, ids: readonly string[]): Loaded {
  if (!ids.length) return NOT_WANTED;
  if (!source.lookup) return loadList(runtime, source);
  return runtime.load(source, ['lookup', ids], () => fetchIds(source, ids));
}
