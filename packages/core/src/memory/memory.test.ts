import { expect, test, vi } from 'vitest';
import { createMemory, knownChoice, matchChoices, resolveHints, toSource } from '../index';

const hint = (id, next = []) => ({ id, next });
const ids = (memory, service) =>
  memory
    .list(service)
    .map(({ id }) => id)
    .join('');

function storageWith(text = null) {
  const storage = { text, getItem: () => storage.text, setItem: (_, value) => (storage.text = value) };
  return storage;
}

test("keeps the last few choices, the current service's first", () => {
  const memory = createMemory({ storage: storageWith() });
  for (const [id, service] of [['a', 'wiki'], ['b', 'wiki'], ['c', 'mail'], ['b', 'mail'], ['d']])
    memory.add(hint(id), service);
  expect([ids(memory), ids(memory, 'wiki'), ids(memory, 'mail')]).toEqual(['dbc', 'bdc', 'bcd']);
  memory.remove(hint('b'));
  expect(ids(memory)).toBe('dc');
});

// This text is what released versions stored. It must never be edited.
const VERSION_1 =
  '{"version":1,"enabled":true,"choices":[{"id":"p","next":[{"id":"h","next":[]}],"services":[]},{"id":"a","next":[],"services":["wiki"]}]}';

test('version 1 opens whole, and is what is written', () => {
  expect(createMemory({ storage: storageWith(VERSION_1) }).list('wiki')).toEqual([
    hint('a'),
    hint('p', [hint('h')]),
  ]);
  const storage = storageWith();
  createMemory({ storage }).add(hint('a'), 'wiki');
  createMemory({ storage }).add(hint('p', [hint('h')]));
  expect(storage.text).toBe(VERSION_1);
});

test('declining forgets everything, and lasts', () => {
  const storage = storageWith(VERSION_1);
  createMemory({ storage }).setEnabled(false);
  const later = createMemory({ storage, cookie: `_saml_idp=${btoa('c')}` });
  later.add(hint('b'));
  expect([later.isEnabled(), ids(later), storage.text]).toEqual([
    false,
    '',
    '{"version":1,"enabled":false,"choices":[]}',
  ]);
});

test('data of a later version is not overwritten', () => {
  const storage = storageWith('{"version":2,"anything":1}');
  const memory = createMemory({ storage });
  memory.add(hint('a'));
  expect(ids(memory)).toBe('a');
  memory.setEnabled(false);
  expect(storage.text).toBe('{"version":2,"anything":1}');
});

test.each(['{', 'null', '[1]', '{"version":1,"choices":[null,{"id":5}]}', '{"version":1,"choices":7}'])(
  'corrupt data does no harm: %s',
  (text) => {
    const storage = storageWith(text);
    createMemory({ storage }).add(hint('a'));
    expect(ids(createMemory({ storage }))).toBe('a');
  },
);

test('with blocked, full or no storage, choices last as long as the page', () => {
  const refuse = () => {
    throw new Error('refused');
  };
  for (const storage of [
    { getItem: refuse, setItem: refuse },
    { getItem: () => null, setItem: refuse },
    undefined,
  ]) {
    const memory = createMemory({ storage });
    memory.add(hint('a'));
    expect(ids(memory)).toBe('a');
  }
});

test.each(['%20', '+'])("reads Shibboleth's cookie, joined by %s, until a choice is stored", (separator) => {
  const value = ['urn:>>>', 'urn:ü']
    .map((id) => encodeURIComponent(Buffer.from(id).toString('base64')))
    .join(separator);
  const memory = createMemory({
    storage: storageWith(),
    cookie: `x_saml_idp=1; _saml_idp=!!${separator}${value}; b=2`,
  });
  expect(memory.list()).toEqual([hint('urn:ü'), hint('urn:>>>')]);
  memory.remove(hint('urn:ü'));
  expect(memory.list()).toEqual([hint('urn:>>>')]);
});

test('every memory of a page hears of a change until it stops listening', () => {
  const storage = storageWith();
  const listener = vi.fn();
  const stop = createMemory({ storage }).subscribe(listener);
  createMemory({ storage }).add(hint('a'));
  stop();
  createMemory({ storage }).add(hint('b'));
  expect(listener).toHaveBeenCalledOnce();
});

const { providers } = toSource([{ id: 'a' }, { id: 'b' }, { id: 'c' }, { id: 'h', hidden: true }]).feed;

test.each([
  ['?idphint=a', 'a'],
  ['', 'c'],
  ['?idphint=stranger', 'c'],
  ['?idphint=a,b', 'b'],
  ['?idphint=a,h', undefined],
])('the known choice for %j is %s, never a hidden or departed provider', (url, id) => {
  const remembered = matchChoices(['gone', 'h', 'c', 'b'], providers);
  expect(knownChoice(resolveHints(url, providers), remembered)?.provider.id).toBe(id);
});
