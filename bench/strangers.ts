// Institutions of ROR that have no provider. There are far more of these than the doubt was developed against.
import type { Provider } from '@idphint/core';
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import type { Typed } from './scores';

interface Organisation {
  types: string[];
  names: { value: string; types: string[] }[];
  links: { type: string; value: string }[];
  locations: { geonames_details: { country_code: string } }[];
}

const lettersOf = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase();

const hostIn = (url = ''): string => /\/\/(?:www\d?\.)?([^/:]+)/.exec(url)?.[1] ?? '';

/** A domain and its parents, less the last label. */
const withParents = (domain: string): string[] =>
  domain.split('.').flatMap((_, i, labels) => (i < labels.length - 1 ? labels.slice(i).join('.') : []));

/** Makes the test whether no provider has an organisation's name or domain. A few are there under others. */
function absenceTest(providers: readonly Provider[]): (organisation: Organisation) => boolean {
  const known = new Set(
    providers.flatMap(({ id, names, aliases = [], mailDomains = [] }) => [
      ...[...names.map(({ value }) => value), ...aliases].map(lettersOf),
      ...[hostIn(id), ...mailDomains].flatMap(withParents),
    ]),
  );
  return ({ names, links }) => {
    const host = hostIn(links.find(({ type }) => type === 'website')?.value);
    // A parent such as "ac.uk" is nobody's.
    const domains = withParents(host).filter((domain, i) => i === 0 || domain.indexOf('.') > 3);
    const fullNames = names.filter(({ types }) => !types.includes('acronym'));
    const marks = [...domains, ...fullNames.map(({ value }) => lettersOf(value))];
    return !!host && !marks.some((mark) => known.has(mark));
  };
}

/** The names of such schools and universities, and those of their acronyms that no provider has as a word. */
export function strangersIn(
  rorFile: string,
  providers: readonly Provider[],
): Record<'names' | 'acronyms', Typed[]> {
  const all = JSON.parse(gunzipSync(readFileSync(rorFile)).toString()) as Organisation[];
  const absent = all.filter(({ types }) => types.includes('education')).filter(absenceTest(providers));
  const namesOfType = (type: string): Typed[] =>
    absent.flatMap(({ names, locations }) =>
      names
        .filter(({ types }) => types.includes(type))
        .map(({ value }) => ({ query: value, country: locations[0]?.geonames_details.country_code })),
    );
  const words = new Set(
    JSON.stringify(providers)
      .toUpperCase()
      .split(/[^A-Z]+/),
  );
  return {
    names: namesOfType('ror_display'),
    acronyms: namesOfType('acronym').filter(({ query }) => /^[A-Z]{4,6}$/.test(query) && !words.has(query)),
  };
}
