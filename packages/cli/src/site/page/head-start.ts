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

/** A call that nobody has taken over by then is too old to decide whom the site trusts. */
const KEPT_MS = 10_000;

export interface HeadStart {
  /** For the first script. It keeps each call that it starts, and repeats none. */
  early: Source;
  /** For the picker. It takes over a kept call once, so every later call asks the server. */
  source: Source;
}

const isWhole = (loading: Promise<Feed>): Promise<boolean> =>
  loading.then(
    ({ notes }) => notes.every(({ code }) => code !== 'source-incomplete'),
    () => false,
  );

/** Lets the calls to a source start before the picker that needs them has loaded. */
export function withHeadStart(source: Source): HeadStart {
  const kept = new Map<string, { loading: Promise<Feed>; at: number }>();

  function find<T extends Feed>(key: string): Promise<T> | undefined {
    const call = kept.get(key);
    return call && Date.now() - call.at < KEPT_MS ? (call.loading as Promise<T>) : undefined;
  }

  function start<T extends Feed>(key: string, call: () => Promise<T>): Promise<T> {
    const loading = call();
    kept.set(key, { loading, at: Date.now() });
    // After a failure, even of a part, the picker must ask again.
    void isWhole(loading).then((whole) => whole || kept.delete(key));
    return loading;
  }

  function takeOver<T extends Feed>(key: string, call: () => Promise<T>): Promise<T> {
    const loading = find<T>(key) ?? call();
    kept.delete(key);
    return loading;
  }

  // The page may be restored by Back at any time after.
  addEventListener('pagehide', () => kept.clear());
  return {
    early: routed(source, (key, call) => find(key) ?? start(key, call)),
    source: routed(source, takeOver),
  };
}

type Route = <T extends Feed>(key: string, call: () => Promise<T>) => Promise<T>;

/** The source, with its outline and look-ups going through `route`. */
function routed(source: Source, route: Route): Source {
  const { lookup, outline } = source;
  return {
    ...source,
    outline: outline && ((call) => route('outline', () => outline(call))),
    lookup: lookup && ((ids, call) => route(JSON.stringify([...ids].sort()), () => lookup(ids, call))),
  };
}
