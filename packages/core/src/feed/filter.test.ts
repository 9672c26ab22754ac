import { expect, test } from 'vitest';
import { filterProviders, toSource } from '../index';

const { providers } = toSource([
  { id: 'a', protocol: 'saml', country: 'GB', registrars: ['r1'], assurance: ['sirtfi'], categories: ['rs'] },
  { id: 'b', protocol: 'saml', country: 'DE', registrars: ['r2'], hidden: true },
  { id: 'c', protocol: 'oidc', categories: ['rs', 'other'] },
]).feed;

test.each(
  [
    [undefined, 'abc'],
    [{ include: { id: ['c', 'a', 'A'] } }, 'ac'],
    [{ include: { id: [] } }, ''],
    [{ include: { protocol: 'saml', category: 'rs' } }, 'a'],
    [{ include: { country: ['uk', 'de'] } }, 'ab'],
    [{ include: { country: 'Germany' } }, ''],
    [{ include: { assurance: 'sirtfi' } }, 'a'],
    [{ exclude: { registrar: 'r1', protocol: 'oidc' } }, 'b'],
    [{ include: { category: 'rs' }, exclude: { id: 'a' } }, 'c'],
    [{ exclude: { hidden: true } }, 'ac'],
    [(provider) => !provider.country, 'c'],
    [[{ include: { protocol: 'saml' } }, ({ id }) => id !== 'a'], 'b'],
  ].map(([filter, kept]) => ({ filter, kept })),
)('$filter keeps $kept', ({ filter, kept }) => {
  expect(
    filterProviders(providers, filter)
      .map(({ id }) => id)
      .join(''),
  ).toBe(kept);
});

test('a misspelt rule is an error, not a rule that trusts everyone', () => {
  expect(() => filterProviders(providers, { include: { countries: ['DE'] } })).toThrow('"countries"');
  expect(() => filterProviders(providers, { country: 'DE' })).toThrow('include, exclude');
});
