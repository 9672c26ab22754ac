import type { Feed } from '../../feed/model/model';
import { shareableQuery } from '../../search/text/shareable';
import { emptyFeed } from '../../source/source';
import { NOT_WANTED, type Loaded, type Runtime } from '../runtime/runtime';
import { after } from '../runtime/tasks';
import type { Scope } from './scope';

const DEBOUNCE_MS = 200;

/** The step that asks a server which searches. While a reply is pending, `feed` is the one before. */
export function remoteStep({ tasks, refresh, load }: Runtime): (scope: Scope, query: string) => Loaded {
  let sent: string | undefined;
  let last: { sourceKey: string; feed: Feed } | undefined;

  return ({ source }, query) => {
    const text = source.search ? shareableQuery(query) : '';
    // A text that is there from the start needs no pause.
    sent ??= text;
    if (!text) return NOT_WANTED;

    const earlier = last?.sourceKey === source.key ? last.feed : undefined;
    if (text !== sent) {
      tasks.keep(`pause ${text}`, () =>
        after(DEBOUNCE_MS, () => {
          sent = text;
          refresh();
        }),
      );
      return { feed: earlier, pending: true };
    }

    // Each text has its own call. One that is no longer shown is cancelled, and can replace no newer one.
    const reply = load(
      source,
      ['search', text],
      async ({ signal }) => (await source.search?.(text, { signal })) ?? emptyFeed(),
    );
    if (reply.feed) last = { sourceKey: source.key, feed: reply.feed };
    return reply.pending ? { feed: earlier, pending: true } : reply;
  };
}
