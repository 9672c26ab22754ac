import { mergeFeeds, shareableQuery } from '@idphint/core';
import type { createSearch, Feed, Filter, Provider, Search, SearchResult, Source } from '@idphint/core';
import { useEffect, useMemo, useState } from 'react';
import { useFeed } from '../../data/use-feed';
import { useTrusted } from '../../data/use-trusted';
import { prepareFormats } from '../../i18n/intl';

const DEBOUNCE_MS = 200;
/** How many local results are ranked again beside a server's. */
const MIXED_IN = 200;

interface Input {
  source: Source;
  filter: Filter | undefined;
  /** The trusted list; undefined while the index is not wanted. */
  providers: Provider[] | undefined;
  query: string;
  lang: string;
  limit: number;
}

export interface SearchState {
  results: SearchResult[];
  total: number;
  /** The results are not yet those of this text. */
  pending: boolean;
  error: Error | null;
  remote: Feed | undefined;
  retry: () => void;
}

interface Engine {
  providers: Provider[];
  lang: string;
  index: Search;
  create: typeof createSearch;
}

/** Builds the index in the background, so that typing never waits for it. */
function useEngine(
  providers: Provider[] | undefined,
  lang: string,
): [Engine | undefined, Error | null, () => void] {
  const [engine, setEngine] = useState<Engine>();
  const [error, setError] = useState<Error | null>(null);
  const isCurrent = engine?.providers === providers && engine?.lang === lang;
  useEffect(() => {
    if (!providers || isCurrent || error) return;
    let wanted = true;
    prepareFormats(lang);
    // On demand: a login that a hint settles downloads no search code.
    import('@idphint/core/search')
      .then(async ({ createSearch: create }) => {
        const index = create(providers, { locale: lang });
        if (wanted) await index.prepare();
        if (wanted) setEngine({ providers, lang, index, create });
      })
      .catch(setError);
    return () => void (wanted = false);
  }, [providers, lang, isCurrent, error]);
  return [isCurrent ? engine : undefined, error, () => setError(null)];
}

export function useSearch({ source, filter, providers, query, lang, limit }: Input): SearchState {
  const [engine, engineError, retry] = useEngine(providers, lang);

  const text = source.search ? shareableQuery(query) : '';
  const [sent, setSent] = useState(text);
  useEffect(() => {
    const timer = setTimeout(setSent, DEBOUNCE_MS, text);
    return () => clearTimeout(timer);
  }, [text]);
  // Each text has its own query. One that is no longer shown is cancelled, and can replace no newer one.
  const reply = useFeed(source, ['search', text], !!text && sent === text, ({ signal }) =>
    source.search?.(text, { signal }),
  );
  const [lastReply, setLastReply] = useState<Feed>();
  if (reply.feed && reply.feed !== lastReply) setLastReply(reply.feed);
  const remote = text && !reply.error ? lastReply : undefined;
  const found = useTrusted(remote, filter);

  const { results, total } = useMemo(() => {
    if (!engine || !query.trim()) return { results: [], total: 0 };
    let { index } = engine;
    if (found.length) {
      const local = index.search(query, { limit: MIXED_IN }).map((result) => result.provider);
      const both = mergeFeeds([{ providers: [...local, ...found], services: [], notes: [] }]);
      index = engine.create(both.providers, { locale: lang });
    }
    return { results: index.search(query, { limit }), total: index.count(query) };
  }, [engine, found, query, lang, limit]);

  const error = engineError ?? reply.error;
  const pending = !!query.trim() && !error && (!engine || (!!text && !reply.feed));
  return { results, total, pending, error, remote, retry };
}
