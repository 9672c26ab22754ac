import type { Source } from '../../source/source';
import type { Answer, FeedCache } from './cache';
import { createTasks, type Tasks } from './tasks';

export interface Loaded extends Pick<Answer, 'feed' | 'error'> {
  /** It is wanted, and has neither arrived nor failed. */
  pending: boolean;
}

export const NOT_WANTED: Loaded = { pending: false };

/** How the steps of the flow reach the world. */
export interface Runtime {
  tasks: Tasks;
  /** Runs the flow again, because something has arrived or changed. */
  refresh: () => void;
  /** What one call to a source has given so far. The call is kept for as long as each pass asks for it. */
  load: (source: Source, key: unknown[], call: Parameters<FeedCache['watch']>[1]) => Loaded;
  /** Whether this page has loaded all that is in use, and not long ago. */
  isRecent: () => boolean;
  /** Loads again whatever is in use of a source. */
  reload: (source: Source) => void;
}

const RECENT_MS = 5 * 60_000;

const prefixOf = (source: Source): unknown[] => ['idphint', source.key];

export function createRuntime(cache: () => FeedCache, refresh: () => void): Runtime {
  const tasks = createTasks();
  const answers = new Map<string, Answer>();

  const load: Runtime['load'] = (source, part, call) => {
    if (source.feed) return { feed: source.feed, pending: false };
    const key = [...prefixOf(source), ...part];
    const name = JSON.stringify(key);
    tasks.keep(name, () => {
      answers.set(name, { feed: cache().peek(key) });
      const stop = cache().watch(key, call, (answer) => {
        answers.set(name, answer);
        refresh();
      });
      return () => {
        stop();
        answers.delete(name);
      };
    });

    const { feed, error } = answers.get(name) ?? { feed: cache().peek(key) };
    return feed ? { feed, pending: false } : { error, pending: !error };
  };

  const isRecent = (): boolean =>
    [...answers.values()].every(
      ({ feed, loadedAt = Infinity }) => !feed || Date.now() - loadedAt < RECENT_MS,
    );

  return { tasks, refresh, load, isRecent, reload: (source) => cache().reload(prefixOf(source)) };
}
