import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inventProviders } from '../../../../bench/generate';
import { createSearch, shareableQuery, toSource } from '../index';

// Invented institutions, by the label of their domain.
const NAMES = {
  zurbach: { de: 'Universität Zürbach', en: 'University of Zurbach' },
  muellheim: 'Hochschule Muellheim',
  lodka: { pl: 'Politechnika Łódzka Południowa' },
  tromvik: { nb: 'Høgskolen i Tromvåg' },
  giessau: { de: 'Akademie Großgießau' },
  danang: { vi: 'Đại học Đà Lũng' },
  isik: { tr: 'Işıklı İleri Üniversitesi' },
  pan: { el: 'Πανεπιστήμιο Λίμνης' },
  orel: { ru: 'Озёрный университет' },
  waha: { ar: 'جَامِعَة الإِحْسان' },
  kita: { ja: '北湖工業高等専門学校' },
  media: { ja: 'メディア学園' },
  hosu: { ko: '푸른호수대학교' },
  kings: "St. Edda's College",
  azur: "Institut de la Côte d'Ambre",
  am: 'Prairie A&M University',
  mpi: 'Karl-Blank-Institut',
  ucb: 'University College Brandon (U.C.B.)',
  brandon: 'University of Brandon',
  brandonlib: 'Brandon Library',
  brandontest: 'University of Brandon (Test)',
  brandonhosp: 'University Hospital Brandon',
  brandonia: 'Brandonia School',
  branden: 'Branden School',
  north: 'Northern Institute of Marine Technology',
  xq: 'Stanbridge University',
  newport: 'New Harbour Academy',
};
const { providers } = toSource([
  ...Object.entries(NAMES).map(([label, name]) => ({ id: `https://idp.${label}.example/saml`, name })),
  { id: 'urn:scoped', name: 'Moorland College', domains: ['moor.ac.uk'], keywords: ['peat research'] },
  { id: 'urn:department', name: 'Moorland Physics', domains: ['physics.moor.ac.uk'] },
  { id: 'https://accounts.google.com/o/saml2?idpid=1', name: 'Heather School' },
  { id: 'https://sts.windows.net/1/', name: 'Bracken School' },
  ...[1, 2, 3].map((n) => ({ id: `https://hub.hosting.example/${n}`, name: `Tenant ${n}` })),
  { id: 'https://secret.example', name: 'Secret Brandon', hidden: true },
  ...inventProviders(300),
]).feed;
const index = createSearch(providers);
const label = ({ provider }) => /idp\.(\w+)\./.exec(provider.id)?.[1] ?? provider.id;
const find = (query) => index.search(query).map(label);

test.each(
  Object.entries({
    zurbach: [
      'universität zürbach',
      'UNIVERSITAT ZURBACH',
      'zuerbach',
      'zu\u0308rbach',
      'ＺＵＲＢＡＣＨ',
      'zurb uni',
      'univ of zuer',
      'zurbach state university campus',
    ],
    muellheim: ['müllheim', 'mullheim'],
    lodka: ['lodzka poludniowa'],
    tromvik: ['hogskolen tromvag', 'hoegskolen tromvaag'],
    giessau: ['grossgiessau'],
    danang: ['dai hoc da lung'],
    isik: ['isikli ileri', 'IŞIKLI İLERİ'],
    pan: ['πανεπιστημιο λιμνησ', 'ΛΙΜΝΗΣ'],
    orel: ['озерный'],
    waha: ['جامعه الاحسان'],
    kita: ['工業高等', '湖', '専門学校'],
    media: ['ﾒﾃﾞｨｱ', 'めでぃあ'],
    hosu: ['호수대', '푸른 호수', '호수대'.normalize('NFD')],
    kings: ['st eddas', 'st. edda’s', 'St.Edda'],
    azur: ['cote dambre', 'cote d ambre', 'côte d’ambre'],
    am: ['prairie a & m', 'prairie a and m', 'prairie am'],
    mpi: ['karl blank', 'karlblank', 'mpi', 'kbi'],
    ucb: ['university college brandon', 'ucb', 'u.c.b.'],
    north: ['nimt', 'nortern insitute of marnie technology', 'nim technology'],
    xq: ['standbridge', 'stnabridge univrsity', 'stanbrd', 'xq', 'someone@stanbridge.edu'],
    newport: ['newharbour'],
    'urn:scoped': [
      'peat',
      'moor.ac.uk',
      'https://www.moor.ac.uk/about?x=1',
      'Ada.Brandon@student.MOOR.ac.uk',
      'Ada <ada@moor.ac.uk>',
      'ada@moo',
      'ada@moor.ac',
    ],
    'urn:department': ['ada@lab.physics.moor.ac.uk'],
    brandon: ['brandon university', 'university of brandon', 'ada@brandon.example', 'brandon'],
  }).flatMap(([first, queries]) => queries.map((query) => [query, first])),
)('%s finds %s first', (query, first) => {
  expect(find(query)[0]).toBe(first);
});

test.each([
  '',
  '  ',
  '?!',
  'qwxzj',
  'asdf ghjk',
  'qwxzj vbnmq university',
  'secret',
  'ac.uk',
  'ada@ac.uk',
  'ada@other.ac.uk',
  'brandon@',
  'brandon@unknown.example',
  'accounts.google.com',
  'ada@sts.windows.net',
  'hub.hosting.example',
  '.*',
])('%j finds nothing', (query) => expect(find(query)).toEqual([]));

test('whole words rank over word starts, and those over typos', () => {
  const order = find('brandon');
  expect(new Set(order.slice(0, 5))).toEqual(
    new Set(['brandon', 'brandonlib', 'brandontest', 'brandonhosp', 'ucb']),
  );
  expect(order.slice(5)).toEqual(['brandonia', 'branden']);
});

test('a side entry comes first when it is asked for', () => {
  expect(find('brandon library')[0]).toBe('brandonlib');
});

test("ties follow the locale, whatever the feed's order", () => {
  const tied = toSource(
    ['Öst School', 'Zed School', 'Ost School'].map((name, i) => ({ id: `urn:${i}`, name })),
  ).feed.providers;
  const order = (list, locale) =>
    createSearch(list, { locale })
      .search('school')
      .map(({ name }) => name.value.slice(0, 3));
  expect(order(tied, 'de')).toEqual(['Ost', 'Öst', 'Zed']);
  expect(order(tied.toReversed(), 'sv')).toEqual(['Ost', 'Zed', 'Öst']);
});

const marked = ({ name, highlights }) => highlights.map(([start, end]) => name.value.slice(start, end));

test.each([
  ['zurb uni', ['Uni', 'Zurb']],
  ['grossg', ['Großg']],
  ['nimt', ['N', 'I', 'M', 'T']],
  ['工業高等', ['工業高等']],
  ['standbridge', ['Stanbridge']],
  ['karlblank', ['Karl-Blank']],
  ['isikli ile', ['Işıklı', 'İle']],
])('%s marks %j', (query, parts) => {
  expect(marked(index.search(query)[0])).toEqual(parts);
});

test('the name that matched is given where it is not the one shown', () => {
  const [english] = index.search('universität zürbach');
  expect([english.name.value, marked(english.matched)]).toEqual([
    'University of Zurbach',
    ['Universität', 'Zürbach'],
  ]);
  const [german] = createSearch(providers, { locale: 'de' }).search('zurbach');
  expect([german.name.value, german.matched]).toEqual(['Universität Zürbach', undefined]);
});

test('a limit cuts the same order, and count knows the rest', () => {
  const all = index.search('univ', { limit: Infinity });
  expect(all.length).toBeGreaterThan(100);
  expect(index.count('univ')).toBe(all.length);
  expect(index.search('univ', { limit: 7 })).toEqual(all.slice(0, 7));
  expect(index.search('univ', { limit: 0 })).toEqual([]);
});

test('text past 200 characters is ignored', () => {
  expect(find(`${' '.repeat(200)}brandon`)).toEqual([]);
  expect(find(`zurbach${' '.repeat(193)}ada@brandon.example`)).toEqual(['zurbach']);
});

test('only the domain of an e-mail address may be shared', () => {
  expect(['ada@uni.example', 'ada＠uni', '"a@b"@uni', 'ada@', ' uni '].map(shareableQuery)).toEqual([
    'uni.example',
    'uni',
    'uni',
    '',
    'uni',
  ]);
});

test('a prepared index, and one that is asked while it prepares, answer alike', async () => {
  const [prepared, interrupted] = [createSearch(providers), createSearch(providers)];
  const preparing = interrupted.prepare();
  expect(interrupted.search('bran')).toEqual(index.search('bran'));
  await Promise.all([preparing, prepared.prepare()]);
  expect(prepared.search('bran')).toEqual(index.search('bran'));
});

test('results do not depend on what was typed before', () => {
  for (const query of [
    'zuerbach uni',
    'muellheim',
    'nimt',
    'standbridge',
    'karl blank',
    '푸른호수',
    'ada@moor.ac.uk',
  ]) {
    for (let length = 1; length < query.length; length++) index.search(query.slice(0, length));
    expect(index.search(query), query).toEqual(createSearch(providers).search(query));
  }
});

test('any name is found by itself, with highlights inside it', () => {
  const text = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 30 }),
    fc.string({ unit: fc.constantFrom(..."abüßsİ大学ｶﾞ학 .'-&(,\u0308"), maxLength: 40 }),
  );
  fc.assert(
    fc.property(text, text, (name, query) => {
      const one = createSearch(
        toSource([{ id: 'urn:a', name: `zq ${name.replace(/[@＠﹫]/g, '')}` }]).feed.providers,
      );
      const [{ name: shown }] = one.search('zq');
      expect(one.search(shown.value)).toHaveLength(1);
      for (const result of [...one.search(shown.value), ...one.search(query), ...index.search(query)]) {
        const cuts = [0, ...result.highlights.flat(), result.name.value.length];
        expect(cuts).toEqual(cuts.toSorted((a, b) => a - b));
      }
    }),
    { seed: 49, numRuns: 500 },
  );
});
