import { expect, test } from 'vitest';
import { filterNotes, filterProviders, toSource } from '../../index';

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
    [{ exclude: { country: ['de', ' gb '] } }, 'c'],
    [{ exclude: { protocol: 'SAML' } }, 'c'],
    [{ exclude: { protocol: ['OpenID Connect'] } }, 'ab'],
    [{ exclude: { hidden: 'true' } }, 'ac'],
    [{ exclude: { hidden: false } }, 'b'],
    [{ exclude: { id: [' a\n', false, undefined] } }, 'bc'],
    [[false, { include: false, exclude: { id: null } }], 'abc'],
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

test.each([
  [{ exclude: { protocol: 'cas' } }, '"cas"; use a valid protocol'],
  [{ exclude: { protocol: 'saml, oidc' } }, '"saml, oidc"'],
  [{ exclude: { country: 'germany' } }, '"germany"; use a two-letter code'],
  [{ exclude: { country: 'DE,AT' } }, '"DE,AT"'],
  [{ include: { country: ['DE', 'XX'] } }, '"XX"'],
  [{ exclude: { hidden: 'maybe' } }, '"maybe"'],
  [{ exclude: { id: /test/ } }, '"/test/"'],
  [{ exclude: { id: new Set(['a']) } }, 'a valid id'],
  [{ exclude: { category: [['rs']] } }, 'a valid category'],
  [{ exclude: () => true }, 'use id, protocol'],
  [{ exclude: ['a'] }, 'use id, protocol'],
  [true, 'include, exclude'],
])('%o is refused, even where there is nobody to exclude', (filter, cause) => {
  expect(() => filterProviders([], filter)).toThrow(
    expect.objectContaining({ code: 'option-invalid', message: expect.stringContaining(cause) }),
  );
});

test('a condition that nobody can meet gets a note', () => {
  const bare = toSource([{ id: 'a' }]).feed.providers;
  const messages = (list, filter) => filterNotes(list, filter).map((note) => `${note.code}: ${note.message}`);
  expect(messages(bare, [{ include: { category: 'rs' } }, { exclude: { country: 'DE', id: 'a/' } }])).toEqual(
    [
      expect.stringMatching(/^filter-unmet: .*category "rs".*tagsInFeed/),
      expect.stringContaining('country "DE"'),
      expect.stringContaining('id "a/"'),
    ],
  );
  const met = { include: { category: 'rs' }, exclude: { country: 'FR', hidden: true, id: [] } };
  expect([messages(providers, met), messages([], met)]).toEqual([[], []]);
});
