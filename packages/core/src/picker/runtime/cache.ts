import type { Feed } from '../../feed/model/model';
import { toError } from '../../message-of';

/** What has come of one call to a source. With neither field, it is on its way. */
export interface Answer {
  feed?: Feed;
  error?: Error;
  /**
   * When this page has loaded the feed; 0 where it came from elsewhere, or is being loaded again. Before a login on
   * an old feed, the source is asked once more.
   * @default now
   */
  loadedAt?: number;
}

type Key = readonly unknown[];
type Load = (context: { readonly signal: AbortSignal }) => Promise<Feed>;

/** Keeps what sources have answered. `@idphint/react` has one on TanStack Query. */
export interface FeedCache {
  /** The feed, if it is there already. */
  peek(key: Key): Feed | undefined;
  /**
   * The feed, if a server that has drawn this page had it too.
   * @default peek
   */
  peekOnServer?(key: Key): Feed | undefined;
  /** Loads the feed unless it is there or on its way, and reports each change until the result is called. */
  watch(key: Key, load: Load, onChange: (answer: Answer) => void): () => void;
  /** Loads again whatever is watched under keys that start so. */
  reload(prefix: Key): void;
}

interface Entry {
  key: Key;
  load: Load;
  answer: Answer;
  watchers: Set<(answer: Answer) => void>;
  controller?: AbortController;
}

const entries = /* @__PURE__ */ new Map<string, Entry>();

async function run(entry: Entry): Promise<void> {
  entry.controller?.abort();
  const { signal } = (entry.controller = new AbortController());
  const { feed } = entry.answer;
  function report(answer: Answer): void {
    if (signal.aborted) return;
    entry.answer = answer;
    for (const watcher of entry.watchers) watcher(answer);
  }

  report({ feed, loadedAt: 0 });
  try {
    report({ feed: await entry.load({ signal }), loadedAt: Date.now() });
  } catch (error) {
    report({ feed, loadedAt: 0, error: toError(error) });
  }
}

/** The pickers of a page share their downloads. A feed is kept while one of them uses it. */
export const pageCache: FeedCache = {
  peek: (key) => entries.get(JSON.stringify(key))?.answer.feed,
  peekOnServer: () => undefined,

  watch(key, load, onChange) {
    const name = JSON.stringify(key);
    const entry = entries.get(name) ?? { key, load, answer: {}, watchers: new Set() };
    entries.set(name, entry);
    entry.load = load;
    entry.watchers.add(onChange);
    if (!entry.controller || entry.answer.error) void run(entry);
    else onChange(entry.answer);

    return () => {
      entry.watchers.delete(onChange);
      // A picker that is moved or mounted anew is back before this runs.
      queueMicrotask(() => {
        if (entry.watchers.size || entries.get(name) !== entry) return;
        entry.controller?.abort();
        entries.delete(name);
      });
    };
  },

  reload(prefix) {
    for (const entry of entries.values()) {
      if (prefix.every((part, i) => part === entry.key[i])) void run(entry);
    }
  },
};

/** A cache that gives only what a server had too, so that the first draw in the browser is the server's. */
export const asOnServer = (cache = pageCache): FeedCache => ({
  ...cache,
  peek: (key) => (cache.peekOnServer ? cache.peekOnServer(key) : cache.peek(key)),
});
