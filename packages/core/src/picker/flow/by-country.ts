// This loads on demand. It is handed what it needs of the picker's code, because a bundler would split whatever it
// imported from there into further chunks, for every page.

import type { Provider } from '../../feed/model/model';
import { homeTest } from '../../search/traits/home';
import type { Browsing, Row } from '../model/state';

const PAGE_SIZE = 50;

/** What the list by country is made of. */
export interface Directory {
  providers: Provider[];
  lang: string;
  /** The person's country, or `'auto'`. */
  home: string | undefined;
  countryOf: (provider: Provider) => string | undefined;
  sortByName: (providers: readonly Provider[], lang: string) => Provider[];
}

/** The listed providers by their country's code, or by `''`. */
function groupByCountry({ providers, countryOf }: Directory): Map<string, Provider[]> {
  const groups = new Map<string, Provider[]>();
  for (const provider of providers.filter(({ hidden }) => !hidden)) {
    const code = /^[A-Z]{2}$/.exec(countryOf(provider) ?? '')?.[0] ?? '';
    const group = groups.get(code) ?? [];
    group.push(provider);
    groups.set(code, group);
  }
  return groups;
}

function listCountries(
  groups: Map<string, Provider[]>,
  lang: string,
  home: string | undefined,
): Browsing['countries'] {
  const [names, isHome] = [new Intl.DisplayNames(lang, { type: 'region' }), homeTest(home)];
  const { compare } = new Intl.Collator(lang);
  const named = [...groups]
    .filter(([code]) => code)
    .map(([code, { length }]) => ({ code, name: names.of(code) ?? code, total: length }))
    .sort((a, b) => Number(isHome(b.code)) - Number(isHome(a.code)) || compare(a.name, b.name));
  const others = groups.get('');
  return others ? [...named, { total: others.length }] : named;
}

export type CountryList = (
  place: { country?: string; pages: number },
  rowsOf: (providers: Provider[]) => Row[],
) => Browsing;

/** A country is sorted when it is first opened, and only the rows that are drawn are made. */
export function createCountryList(directory: Directory): CountryList {
  const { lang, home, sortByName } = directory;
  const groups = groupByCountry(directory);
  const countries = listCountries(groups, lang, home);
  const sorted = new Map<string, Provider[]>();

  return ({ country, pages }, rowsOf) => {
    const group = country === undefined ? undefined : groups.get(country);
    if (country === undefined || !group) return { loading: false, countries, rows: [], total: 0 };
    const members = sorted.get(country) ?? sortByName(group, lang);
    sorted.set(country, members);
    const rows = rowsOf(members.slice(0, pages * PAGE_SIZE));
    return { loading: false, countries, open: country, rows, total: members.length };
  };
}
