import { IdpHintError, quote, type Note } from '../note';
import type { Provider } from './model';
import { cleanCountry } from './values';

type OneOrMany<T> = T | readonly T[];

/** Conditions on a provider. Each holds where the provider has any of its values. */
export interface FilterRule {
  id?: OneOrMany<string>;
  protocol?: OneOrMany<'saml' | 'oidc'>;
  registrar?: OneOrMany<string>;
  /** An entity category that the provider is in or supports. */
  category?: OneOrMany<string>;
  assurance?: OneOrMany<string>;
  /** ISO 3166-1 alpha-2, in any case. */
  country?: OneOrMany<string>;
  /** `exclude: { hidden: true }` keeps even an exact hint from reaching a hidden provider. */
  hidden?: boolean;
}

/**
 * Which providers are trusted: those that meet all of `include` and none of `exclude`, or a predicate, or
 * every filter of a list.
 */
export type Filter =
  { include?: FilterRule; exclude?: FilterRule } | ((provider: Provider) => boolean) | Filter[];

const FIELDS = {
  id: 'id',
  protocol: 'protocol',
  registrar: 'registrars',
  category: 'categories',
  assurance: 'assurance',
  country: 'country',
  hidden: 'hidden',
} as const satisfies Record<keyof FilterRule, keyof Provider>;

type Key = keyof FilterRule;

/** A misspelt trust rule must not silently trust everyone. */
function checkKeys(object: object, known: readonly string[]): void {
  for (const key of Object.keys(object)) {
    if (!known.includes(key)) {
      throw new IdpHintError('option-invalid', `The filter has ${quote(key)}; use ${known.join(', ')}.`);
    }
  }
}

function conditions(rule: FilterRule = {}): ((provider: Provider) => boolean)[] {
  checkKeys(rule, Object.keys(FIELDS));
  return Object.entries(FIELDS).flatMap(([key, field]) => {
    const given = rule[key as keyof FilterRule];
    if (given === undefined) return [];
    const wanted = new Set<unknown>(
      [given].flat().map((v) => (key === 'country' ? (cleanCountry(v) ?? v) : v)),
    );
    return (provider: Provider) => {
      const value = provider[field];
      return Array.isArray(value) ? value.some((item) => wanted.has(item)) : wanted.has(value);
    };
  });
}

/**
 * The providers that a filter trusts, hidden ones included.
 * @throws {IdpHintError} for a rule with an unknown key.
 */
export function filterProviders(providers: readonly Provider[], filter: Filter = {}): Provider[] {
  if (Array.isArray(filter)) return filter.reduce<Provider[]>(filterProviders, [...providers]);
  if (typeof filter === 'function') return providers.filter((provider) => filter(provider));
  checkKeys(filter, ['include', 'exclude']);
  const include = conditions(filter.include);
  const exclude = conditions(filter.exclude);
  return providers.filter((p) => include.every((holds) => holds(p)) && !exclude.some((holds) => holds(p)));
}

/**
 * A note for each key of a filter that asks for a field which none of the providers has. Such a condition
 * excludes nobody, or includes nobody. Call it with a whole list.
 */
export function filterNotes(providers: readonly Provider[], filter: Filter = {}): Note[] {
  if (Array.isArray(filter)) return filter.flatMap((member) => filterNotes(providers, member));
  if (typeof filter === 'function' || !providers.length) return [];
  return Object.entries(FIELDS)
    .filter(([key]) => (filter.include?.[key as Key] ?? filter.exclude?.[key as Key]) !== undefined)
    .filter(([, field]) => field !== 'hidden' && !providers.some((provider) => provider[field]?.length))
    .map(([key]) => ({
      code: 'filter-unmet',
      message: `The filter asks for ${quote(key)}, which no provider of the feed has. A Shibboleth SP sends categories and assurance only with tagsInFeed="true".`,
    }));
}
