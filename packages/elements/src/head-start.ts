import type { Feed, Source } from '@idphint/core';

/** A download that no picker has taken over by then is too old to decide trust. */
const KEPT_MS = 10_000;

/** By the key of each source that this page has seen: the download that still waits for its picker. */
const started = new Map<string, { loading: Promise<Feed>; controller: AbortController; at: number } | null>();

/**
 * Starts the download of a source's list before the first draw, which takes a slow phone some tenths of a second.
 * The picker takes it over. For a source that an earlier element has had, the page's cache decides.
 */
export function withHeadStart(source: Source, isNeeded: boolean): Source {
  const { key, list } = source;
  if (!list) return source;
  if (!started.has(key)) started.set(key, isNeeded ? start(list) : null);
  return {
    ...source,
    list(call) {
      const early = started.get(key);
      started.set(key, null);
      if (!early || Date.now() - early.at > KEPT_MS) return list(call);
      call?.signal?.addEventListener('abort', () => early.controller.abort());
      return early.loading;
    },
  };
}

function start(list: NonNullable<Source['list']>) {
  const controller = new AbortController();
  const loading = list({ signal: controller.signal });
  // The picker reports a failure.
  loading.catch(() => undefined);
  return { loading, controller, at: Date.now() };
}
