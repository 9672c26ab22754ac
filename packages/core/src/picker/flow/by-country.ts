import type { Provider } from '../../feed/model/model';
import { countryOf } from '../../search/country';
import { homeTest } from '../../search/regions';
import { plainMatch } from '../model/match';
import type { Typing } from '../model/person';
import type { Browsing } from '../model/state';
import { memo } from '../runtime/memo';
import { countryFor } from './indexes';
import { matchRow, sortByName, tellApart } from './rows';
import type { Scope } from './scope';

const PAGE_SIZE = 50;

/** The listed providers by their country's code, or by `''`. */
function groupByCountry(providers: readonly Provider[]): Map<string, Provider[]> {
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

/** Makes the function that gives the list by country. Only the open country is sorted, and only its first rows made. */
export function createCountryList(): (
  scope: Scope,
  providers: Provider[],
  place: NonNullable<Typing['browsing']>,
) => Browsing {
  const [groupsOf, countriesOf, sorted] = [memo(groupByCountry), memo(listCountries), memo(sortByName)];
  return (scope, providers, { country, pages }) => {
    const groups = groupsOf(providers);
    const members = country === undefined ? undefined : groups.get(country);
    const rows = (members ? sorted(members, scope.lang) : [])
      .slice(0, pages * PAGE_SIZE)
      .map((provider) => matchRow(plainMatch(provider), scope));
    tellApart(rows, scope.lang);
    return {
      loading: false,
      countries: countriesOf(groups, scope.lang, countryFor(scope)),
      open: members && country,
      rows,
      total: members?.length ?? 0,
    };
  };
}
