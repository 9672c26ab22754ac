import { createSearch, type Provider } from '@idphint/core';
import uFuzzy from '@leeoniya/ufuzzy';
import Fuse from 'fuse.js';
import MiniSearch from 'minisearch';

/** Builds an index, and gives a function from a query to the ids of the first ten results. */
type Engine = (providers: readonly Provider[]) => (query: string) => string[];

const LIMIT = 10;

// The peers get the same facts as idphint: every name and alias, and the id's host.
const namesOf = ({ names, aliases = [] }: Provider): string[] => [
  ...new Set([...names.map((name) => name.value), ...aliases]),
];
const hostOf = ({ id }: Provider): string => /\/\/([^/]+)/.exec(id)?.[1] ?? '';
const textOf = (provider: Provider): string => [...namesOf(provider), hostOf(provider)].join(' ');
const unaccented = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export const ENGINES = {
  idphint(providers) {
    const index = createSearch(providers);
    return (query) => index.search(query, { limit: LIMIT }).map((result) => result.provider.id);
  },
  MiniSearch(providers) {
    const index = new MiniSearch({
      fields: ['text'],
      processTerm: unaccented,
      searchOptions: { prefix: true, fuzzy: 0.2 },
    });
    index.addAll(providers.map((provider) => ({ id: provider.id, text: textOf(provider) })));
    return (query) =>
      index
        .search(query)
        .slice(0, LIMIT)
        .map((result) => String(result.id));
  },
  uFuzzy(providers) {
    // It is made for short texts, so each name is a row.
    const rows = providers.flatMap((provider) =>
      namesOf(provider).map((name) => ({ id: provider.id, text: `${name} ${hostOf(provider)}` })),
    );
    const texts = uFuzzy.latinize(rows.map(({ text }) => text));
    const fuzzy = new uFuzzy({ intraMode: 1 });
    return (query) => {
      const [found, info, order] = fuzzy.search(texts, uFuzzy.latinize(query), 3);
      const positions = order ? order.map((i) => info.idx[i] ?? 0) : (found ?? []);
      return [...new Set(positions.slice(0, 5 * LIMIT).map((i) => rows[i]?.id ?? ''))].slice(0, LIMIT);
    };
  },
  'Fuse.js'(providers) {
    const index = new Fuse(providers.map(textOf), {
      ignoreDiacritics: true,
      ignoreLocation: true,
      threshold: 0.4,
    });
    return (query) =>
      index.search(query, { limit: LIMIT }).map((result) => providers[result.refIndex]?.id ?? '');
  },
} satisfies Record<string, Engine>;

export type EngineName = keyof typeof ENGINES;
