import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addHints, readHints, resolveHints, toSource } from '../index';

const HOME = 'https://home.example/idp';
const PROXY = 'https://proxy.example';
const TENANT = 'https://vendor.example/saml?tenant=1';
const providers = [
  HOME,
  PROXY,
  TENANT,
  'urn:example:b',
  'https://a.example/x,y',
  'Some%20Name',
  'Two Words',
].map((id) => ({ id }));
const e = encodeURIComponent;

function resolve(query, options) {
  const { outcome, matches, notes } = resolveHints(`https://service.example/${query}`, providers, options);
  const path = ({ id, next }) => (next.length ? `${id} > (${next.map(path).join(' ')})` : id);
  return [
    outcome,
    matches.map(({ provider, next }) => path({ id: provider.id, next })),
    notes.map((note) => note.code),
  ];
}

describe('AARC-G049', () => {
  test('reads an entityID, a URN and an issuer from the query', () => {
    expect(resolve(`?idphint=${e(HOME)},${e('urn:example:b')},${e(PROXY)}`)).toEqual([
      'several',
      [HOME, 'urn:example:b', PROXY],
      [],
    ]);
  });

  test('reads a POST body', () => {
    expect(resolve('', { body: `a=1&idphint=${e(HOME)}` })).toEqual(['single', [HOME], []]);
    expect(resolve('', { body: new URLSearchParams({ idphint: `${HOME},${PROXY}` }) })[1]).toEqual([
      HOME,
      PROXY,
    ]);
  });

  test('reads a chain in which one slash is encoded only once', () => {
    expect(resolve(`?idphint=${e(`${PROXY}?idphint=${e('https://home.example')}/idp`)}`)).toEqual([
      'single',
      [`${PROXY} > (${HOME})`],
      [],
    ]);
  });

  test.each([
    `${HOME}/`,
    HOME.toUpperCase(),
    'http://home.example/idp',
    'https://home.example:443/idp',
    `${HOME}?a=1`,
  ])('compares exactly, and notes the near miss %s', (given) => {
    const { outcome, notes } = resolveHints(`?idphint=${e(given)}`, providers);
    expect(outcome).toBe('unknown');
    expect(notes).toMatchObject([{ code: 'hint-near-miss', nearMiss: { given, meant: HOME } }]);
  });

  test('follows a hint only to a trusted provider', () => {
    expect(resolve(`?idphint=${e('https://stranger.example')},${e(HOME)}`)).toEqual([
      'single',
      [HOME],
      ['hint-unknown'],
    ]);
  });
});

test.each([
  ['not encoded', HOME, [HOME]],
  ['encoded twice', e(e(HOME)), [HOME]],
  ['encoded three times', e(e(e(HOME))), [HOME]],
  ['a list with encoded commas', e(`${HOME},${PROXY}`), [HOME, PROXY]],
  ['a correct list, encoded again', e(`${e(HOME)},${e(PROXY)}`), [HOME, PROXY]],
  ['a list from a form, with a space', `${e(HOME)}%2C+${e(PROXY)}`, [HOME, PROXY]],
  ['a chain, encoded twice', e(e(`${PROXY}?idphint=${e(HOME)}`)), [`${PROXY} > (${HOME})`]],
  ['a chain, not encoded', `${PROXY}?idphint=${HOME}`, [`${PROXY} > (${HOME})`]],
  [
    'a chain after an encoded comma',
    e(`${HOME},${PROXY}?idphint=a%3A1,a%3A2`),
    [HOME, `${PROXY} > (a:1 a:2)`],
  ],
  ['an id with a bare comma', 'https://a.example/x,y', ['https://a.example/x,y']],
  ['an id with a bare percent sign', 'Some%20Name', ['Some%20Name']],
  ['a plus for a space', 'Two+Words', ['Two Words']],
  ['padding', `%20${e(HOME)}%0A`, [HOME]],
])('repairs %s, with a note for each', (_, value, expected) => {
  const [, matches, notes] = resolve(`?idphint=${value}`);
  expect(matches).toEqual(expected);
  expect(notes).toEqual(expected.map(() => 'hint-repaired'));
});

test('no repair lets a hint out of an untrusted proxy', () => {
  const correct = addHints('', [
    { id: 'https://stranger.example', next: [HOME, PROXY, TENANT].map((id) => ({ id, next: [] })) },
  ]);
  const value = correct.slice('?idphint='.length);
  for (const sent of [value, e(value), e(e(value))])
    expect(resolve(`?idphint=${sent}`).slice(0, 2)).toEqual(['unknown', []]);
});

test("an id's own query is part of it, and hinting parameters are not", () => {
  expect(resolve(`?idphint=${e(`${TENANT}&aarc_ds_hint=x&idphint=${e(HOME)}`)}`)[1]).toEqual([
    `${TENANT} > (${HOME})`,
  ]);
  expect(resolve(`?idphint=${e('https://vendor.example/saml?tenant=2')}`)[0]).toBe('unknown');
});

test('one proxy with two homes is two matches, and a repeat is one', () => {
  const via = (id) => e(`${PROXY}?idphint=${e(id)}`);
  expect(resolve(`?idphint=${via('urn:1')},${via('urn:2')},${via('urn:1')}`)).toEqual([
    'several',
    [`${PROXY} > (urn:1)`, `${PROXY} > (urn:2)`],
    ['hint-repeated'],
  ]);
});

test.each([
  `#/login?idphint=${e(HOME)}`,
  `?return=${e(`https://sp.example/Login?SAMLDS=1&idphint=${e(HOME)}`)}`,
  `?return=${e(`https://sp.example/Login?target=${e(`https://sp.example/?idphint=${e(HOME)}`)}`)}`,
  `?target_link_uri=${e(`https://rp.example/#/a?aarc_idp_hint=${e(HOME)}`)}`,
])('finds the hint in %s', (query) => {
  expect(resolve(query)).toEqual(['single', [HOME], []]);
});

test('the preferred parameter wins where it is usable', () => {
  expect(resolve(`?idphint=${e(HOME)}&aarc_idp_hint=${e(PROXY)}`)).toEqual([
    'single',
    [PROXY],
    ['hint-overridden'],
  ]);
  expect(resolve(`?idphint=${e(HOME)}&aarc_idp_hint=urn%3Ano`)).toEqual(['single', [HOME], ['hint-unknown']]);
});

test('parameter names are an option', () => {
  const query = `?idphint=${e(HOME)}&selected_idp=${e(PROXY)}`;
  expect(resolve(query, { params: ['selected_idp'] })).toEqual(['single', [PROXY], []]);
  expect(resolve(query, { params: [] })[0]).toBe('none');
});

test('tells no hint from a broken one', () => {
  expect(resolve('?idphint=,%20,&state=idphint%3Dx')).toEqual(['none', [], []]);
  expect(resolve('?idphint=%E0%A4%A')).toEqual(['unknown', [], ['hint-malformed']]);
});

test.each([
  ['64 kB', `?idphint=${e(HOME)}&pad=${'x'.repeat(66_000)}`],
  ['500 hints', `?idphint=${e(HOME)}${',a'.repeat(500)}`],
  ['500 hints', `?idphint=${e(`${PROXY}?idphint=a${',a'.repeat(500)}`)}`],
  [
    '8 chain levels',
    `?idphint=${Array(9)
      .fill(PROXY)
      .reduce((inner, id) => `${id}?idphint=${inner}`)}`,
  ],
])('ignores every hint past the limit of %s', (limit, query) => {
  const notes = [{ code: 'hint-limit', message: expect.stringContaining(limit) }];
  expect(readHints(query)).toEqual({ hints: [], notes });
  expect(resolveHints(query, providers)).toEqual({ outcome: 'unknown', matches: [], notes });
});

test('the limits hold for repaired readings too', () => {
  expect(resolve(`?idphint=${e(HOME)}${'%2Ca'.repeat(500)}`)).toEqual(['unknown', [], ['hint-limit']]);
});

test('any text resolves without an error, and only to trusted providers', () => {
  const pieces = [
    '?',
    '&',
    '=',
    '#',
    ',',
    '%',
    '%25',
    '%2C',
    '+',
    'idphint=',
    '?idphint=',
    'return=',
    '\ud800',
    ' ',
    HOME,
    e(HOME),
    PROXY,
  ];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 25 }), (parts) => {
      const url = `?idphint=${parts.join('')}`;
      expect(readHints(url).hints.every((hint) => hint.id)).toBe(true);
      const { outcome, matches, notes } = resolveHints(url, providers);
      for (const { provider } of matches) expect([HOME, PROXY]).toContain(provider.id);
      if (outcome === 'unknown') expect(notes).not.toEqual([]);
    }),
    { seed: 49, numRuns: 2000 },
  );
});

test('a list that a router has written anew is read as it was, wherever its chains stand', () => {
  const ids = ['https://a.example/idp', 'urn:example:b', 'https://c.example/?tenant=1', 'https://d.example'];
  const trusted = toSource(ids.map((id) => ({ id }))).feed.providers;
  const level = (depth) =>
    fc.uniqueArray(
      fc.record({ id: fc.constantFrom(...ids), next: depth ? level(depth - 1) : fc.constant([]) }),
      {
        maxLength: 3,
        selector: ({ id }) => id,
      },
    );
  fc.assert(
    fc.property(level(2), (hints) => {
      const url = new URL(addHints('https://service.example/', hints));
      url.search = url.searchParams.toString();
      const { matches, notes } = resolveHints(url, trusted);
      expect(matches.map(({ provider, next }) => ({ id: provider.id, next }))).toEqual(hints);
      expect(notes.some(({ code }) => code === 'hint-repaired')).toBe(hints.length > 1);
    }),
    { seed: 49, numRuns: 300 },
  );
});
