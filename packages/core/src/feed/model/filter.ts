import { IdpHintError, quote, type Note } from '../../note';
import { VALUE_READERS } from './choice-values';
import type { Provider } from './model';
import { asArray, cleanId, isObject } from './values';

type OneOrMany<T> = T | readonly T[];

/** Conditions on a provider. Each holds where the provider has any of its values. */
export interface FilterRule {
  id?: OneOrMany<string>;
  protocol?: OneOrMany<'saml' | 'oidc'>;
  registrar?: OneOrMany<string>;
  /** An entity category that the provider is in or supports. */
  category?: OneOrMany<string>;
  assurance?: OneOrMany<string>;
  /** A two-letter code of ISO 3166-1, in any case. */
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
type Condition = (provider: Provider) => boolean;

/** A trust rule that is not understood must not silently trust everyone. */
function refuse(given: unknown, expected: string): never {
  throw new IdpHintError('option-invalid', `The filter has ${quote(String(given))}; use ${expected}.`);
}

function checkKeys(object: unknown, known: readonly string[]): void {
  for (const key of isObject(object) ? Object.keys(object) : [String(object)]) {
    if (!known.includes(key)) refuse(key, known.join(', '));
  }
}

function entriesOf(rule: FilterRule | undefined): [Key, unknown][] {
  // `flag && rule` may have left it out.
  if (!rule) return [];
  checkKeys(rule, Object.keys(FIELDS));
  return Object.entries(rule).filter(([, given]) => given !== undefined) as [Key, unknown][];
}

function condition([key, given]: [Key, unknown]): Condition {
  const read = VALUE_READERS[key] ?? cleanId;
  const wanted = new Set();
  for (const value of asArray(given)) {
    // `flag && value` may have left it out.
    if (!value && key !== 'hidden') continue;
    const understood = read(value) ?? '';
    if (understood === '') refuse(value, key === 'country' ? 'a two-letter code' : `a valid ${key}`);
    wanted.add(understood);
  }
  return (provider) => asArray(provider[FIELDS[key]]).some((value) => wanted.has(value));
}

/**
 * The providers that a filter trusts, hidden ones included.
 * @throws {IdpHintError} for a rule with a key or a value that is not understood.
 */
export function filterProviders(providers: readonly Provider[], filter?: Filter): Provider[] {
  if (!filter) return [...providers];
  if (Array.isArray(filter)) return filter.reduce<Provider[]>(filterProviders, [...providers]);
  if (typeof filter === 'function') return providers.filter((provider) => filter(provider));
  checkKeys(filter, ['include', 'exclude']);
  const include = entriesOf(filter.include).map(condition);
  const exclude = entriesOf(filter.exclude).map(condition);
  return providers.filter((p) => include.every((holds) => holds(p)) && !exclude.some((holds) => holds(p)));
}

/**
 * A note for each condition that no provider meets, so that it excludes nobody or includes nobody. Call it with
 * a whole list. A protocol or a country that is merely absent is no fault, and gets none.
 */
export function filterNotes(providers: readonly Provider[], filter?: Filter): Note[] {
  if (Array.isArray(filter)) return filter.flatMap((member) => filterNotes(providers, member));
  if (!filter || typeof filter === 'function' || !providers.length) return [];
  const notes: Note[] = [];
  for (const [key, given] of [filter.include, filter.exclude].flatMap(entriesOf)) {
    const holds =
      key in VALUE_READERS ? (p: Provider) => p[FIELDS[key]] !== undefined : condition([key, given]);
    if (!asArray(given).length || providers.some(holds)) continue;
    const advice = /category|assurance/.test(key) ? ' A Shibboleth SP needs tagsInFeed="true".' : '';
    const message = `No provider of the feed has the ${key} ${quote(String(given))} of the filter.${advice}`;
    notes.push({ code: 'filter-unmet', message });
  }
  return notes;
}
