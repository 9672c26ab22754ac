import { displayName } from '../feed/model/display';
import { hostOf } from '../feed/model/host';
import type { Provider } from '../feed/model/model';
import type { Search, SearchOptions, SearchResult } from './search';
import { shareableQuery } from './text/shareable';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

type Entry = SearchResult & { text: string };

/** A few Latin letters inside another word are there by chance. More of them are a part of a compound. */
const isMeant = (word: string, text: string): boolean =>
  !/^\w{1,5}$/.test(word) || text.split(/\W/).some((own) => own.startsWith(word));

/**
 * Stands in when the search code cannot be loaded. It finds names and domains that hold every typed word, and
 * addresses under a provider's own domain. The shortest name comes first, and guesses last.
 */
export function createPlainSearch(providers: readonly Provider[], { locale }: SearchOptions = {}): Search {
  const entries = providers
    .filter(({ hidden }) => !hidden)
    .map((provider) => {
      const { id, names, domains } = provider;
      const text = plain([...names.map(({ value }) => value), ...domains, hostOf(id)].join(' '));
      return { provider, text, name: displayName(provider, locale), highlights: [] };
    })
    .sort((a, b) => a.name.value.length - b.name.value.length);

  function find(typed: string): Entry[] {
    const query = plain(shareableQuery(typed));
    if (typed.includes('@')) {
      return entries.filter(({ provider }) =>
        provider.domains.some((own) => `.${query}`.endsWith(`.${own}`)),
      );
    }
    const words = query.split(' ');
    const found = entries.filter(({ text }) => words.every((word) => text.includes(word)));
    const isSure = ({ text }: Entry): boolean => words.every((word) => isMeant(word, text));
    const guesses = found.filter((entry) => !isSure(entry)).map((entry) => ({ ...entry, doubtful: true }));
    return [...found.filter(isSure), ...guesses];
  }

  return {
    search: (query, { limit } = {}) => find(query).slice(0, limit),
    count: (query) => find(query).length,
    prepare: () => Promise.resolve(),
  };
}
