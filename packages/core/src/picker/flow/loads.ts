import type { Feed } from '../../feed/model/model';
import { IdpHintError } from '../../note';
import type { Source } from '../../source/source';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';

/** A broken Shibboleth SP serves an empty list. That is a failure, not a federation without members. */
export async function refuseEmpty(source: Source, loading: Promise<Feed>): Promise<Feed> {
  const feed = await loading;
  if (feed.providers.length || source.search) return feed;
  const [note] = feed.notes;
  throw new IdpHintError(note?.code ?? 'feed-empty', note?.message ?? 'The source has no providers.');
}

/** The whole list, under the key that `useIdpHint` has for it too. */
export function loadList({ load }: Runtime, source: Source): Loaded {
  const list = source.list?.bind(source);
  if (!list) return { feed: source.feed, pending: false };
  // No signal is taken: a trial unmount, as in React's StrictMode, would cancel the download and start it again.
  return load(source, ['list'], () => refuseEmpty(source, list()));
}

/** A feed that has these ids if the source has them: a look-up where it can, else its list. */
export function loadIds(runtime: Runtime, source: Source, ids: readonly string[]): Loaded {
  const lookup = source.lookup?.bind(source);
  if (!ids.length) return NOT_WANTED;
  return lookup ? runtime.load(source, ['lookup', ids], () => lookup(ids)) : loadList(runtime, source);
}
