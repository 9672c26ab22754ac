import type { Feed, Source } from '@idphint/core';

export interface EarlyWindow {
  /** The request for the outline that `early.ts` has made. */
  earlyOutline?: { reply: Promise<Response | undefined>; controller: AbortController };
}

/** `fetch`, which takes over the early request once. */
export async function fetchWithHeadStart(url: string, init: RequestInit): Promise<Response> {
  const page = window as EarlyWindow;
  const early = url.endsWith('/outline.json') ? page.earlyOutline : undefined;
  if (!early) return fetch(url, init);
  page.earlyOutline = undefined;

  init.signal?.addEventListener('abort', () => early.controller.abort());
  return (await early.reply) ?? fetch(url, init);
}

const isWhole = (loading: Promise<Feed>): Promise<boolean> =>
  loading.then(
    ({ notes }) => notes.every(({ code }) => code !== 'source-incomplete'),
    () => false,
  );

/** A source that answers a repeated call from the first one, so that a call can be started before it is needed. */
export function withHeadStart(source: Source): Source {
  const { lookup, outline } = source;
  const calls = new Map<string, Promise<unknown>>();

  function once<T extends Feed>(key: string, call: () => Promise<T>): Promise<T> {
    const known = calls.get(key) as Promise<T> | undefined;
    if (known) return known;
    const started = call();
    calls.set(key, started);
    // After a failure, even of a part, "Try again" must ask again.
    void isWhole(started).then((whole) => {
      if (!whole) calls.delete(key);
    });
    return started;
  }

  return {
    ...source,
    outline: outline && (() => once('outline', outline)),
    lookup: lookup && ((ids) => once(JSON.stringify([...ids].sort()), () => lookup(ids))),
  };
}
