import { displayName } from '../feed/model/display';
import { hostOf } from '../feed/model/host';
import type { Provider } from '../feed/model/model';
import type { Search, SearchOptions } from './search';
import { shareableQuery } from './text/shareable';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/**
 * Stands in when the search code cannot be loaded. It finds names and domains that hold every typed word, and
 * addresses under a provider's own domain. The shortest name comes first.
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

  function find(typed: string): typeof entries {
    const query = plain(shareableQuery(typed));
    if (typed.includes('@')) {
      return entries.filter(({ provider }) =>
        provider.domains.some((own) => `.${query}`.endsWith(`.${own}`)),
      );
    }
    return entries.filter(({ text }) => query.split(' ').every((word) => text.includes(word)));
  }

  return {
    search: (query, { limit } = {}) => find(query).slice(0, limit),
    count: (query) => find(query).length,
    prepare: () => Promise.resolve(),
  };
}
