import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { aggregate, inDays, provider } from '../../../../e2e/support/aggregate';
import { INDEX_HTML, serve } from '../../../../e2e/support/http';
import { compiledSource, compileFeed, mdqSource, mergeSources, toSource, urlSource } from '../index';

const ids = (feed) => [...feed.providers, ...feed.services].map(({ id }) => id);
const codes = (feed) => feed.notes.map(({ code }) => code);
const compile = (list, validUntil) => compileFeed({ ...toSource(list).feed, validUntil });

const KEPT = [{ id: 'urn:kept', name: 'Kept' }];
const BEFORE = compile({ providers: [...KEPT, { id: 'urn:gone' }], services: [{ id: 'urn:service' }] });
const ASKED = ['urn:kept', 'urn:gone', 'urn:service'];
const isBucket = (path) => path.includes('lookup/');

async function server(answer) {
  const started = await serve(({ pathname }) => answer(pathname.slice(1)));
  onTestFinished(started.close);
  return started;
}

describe('a compiled feed', () => {
  test('copied over an earlier one knows nothing that was removed, at one request an id', async () => {
    const files = new Map([...BEFORE, ...compile(KEPT)]);
    const { origin, requests } = await server((path) => files.get(path));
    expect(ids(await compiledSource(origin).lookup(ASKED))).toEqual(['urn:kept']);
    expect(requests).toHaveLength(3);
  });

  test.each([undefined, INDEX_HTML, { status: 403 }])(
    'without buckets is still read, on a host that answers %j for a missing file',
    async (missing) => {
      const { origin } = await server((path) => (isBucket(path) ? missing : (BEFORE.get(path) ?? missing)));
      expect(ids(await compiledSource(origin).lookup([...ASKED, 'urn:unknown']))).toEqual(ASKED);
    },
  );

  test("without buckets is still read where another origin's 404 lacks its CORS headers, and only there", async () => {
    const { origin } = await server((path) => BEFORE.get(path));
    const asBrowser = (url, init) =>
      isBucket(url) ? Promise.reject(new TypeError('Failed')) : fetch(url, init);
    const source = compiledSource(origin, { fetch: asBrowser, retries: 0 });
    onTestFinished(() => vi.unstubAllGlobals());
    vi.stubGlobal('location', new URL('https://wiki.example/login'));
    expect(ids(await source.lookup(ASKED))).toEqual(ASKED);
    for (const location of [new URL(origin), undefined]) {
      vi.stubGlobal('location', location);
      await expect(source.lookup(ASKED)).rejects.toMatchObject({ code: 'source-unavailable' });
    }
  });

  test.each([
    [{ status: 503 }, 'source-unavailable'],
    ['{"idphint":1,"provi', 'feed-malformed'],
  ])('does not fall back on a file that may be stale where a bucket answers %j', async (reply, code) => {
    const { origin } = await server((path) => (isBucket(path) ? reply : BEFORE.get(path)));
    await expect(compiledSource(origin, { retries: 0 }).lookup(['urn:gone'])).rejects.toMatchObject({ code });
  });
});

const XML = aggregate([provider('urn:kept')], { validUntil: inDays(1) });
const DATED = compile(KEPT, Date.parse(inDays(1)));

describe.each(
  Object.entries({
    'a compiled look-up': (url, options) => compiledSource(url, options).lookup(ASKED),
    'a look-up of many': (url, options) => compiledSource(url, options).lookup([...'abcdefgh', 'urn:kept']),
    'a compiled list': (url, options) => compiledSource(url, options).list(),
    'an outline': (url, options) => compiledSource(url, options).outline(),
    'the URL of a compiled list': (url, options) => urlSource(`${url}/providers.json`, options).list(),
    'the URL of an aggregate': (url, options) => urlSource(`${url}/xml`, options).list(),
    MDQ: (url, options) => mdqSource(url, options).lookup(['urn:kept']),
  }),
)('%s', (_, load) => {
  const start = () => server((path) => DATED.get(path) ?? XML);

  test('is not taken from a cache unasked', async () => {
    const { origin, requests } = await start();
    await load(origin);
    expect(new Set(requests.map(({ headers }) => headers['cache-control']))).toEqual(new Set(['max-age=0']));
  });

  test('gets one note once it has expired, or is refused', async () => {
    const { origin } = await start();
    expect(codes(await load(origin, { refuseExpired: true }))).toEqual([]);
    vi.setSystemTime(inDays(2));
    onTestFinished(() => vi.useRealTimers());
    const feed = await load(origin);
    expect([ids(feed), codes(feed)]).toEqual([['urn:kept'], ['feed-expired']]);
    await expect(load(origin, { refuseExpired: true })).rejects.toMatchObject({ code: 'feed-expired' });
  });
});

test('refuseExpired leaves out an entity that has expired, and shares no cached answer', async () => {
  const old = provider('urn:old').replace('>', ' validUntil="2001-01-01T00:00:00Z">');
  const { origin } = await server(() => aggregate([provider('urn:kept'), old]));
  expect(ids(await urlSource(origin, { refuseExpired: true }).list())).toEqual(['urn:kept']);
  for (const source of [urlSource, compiledSource, mdqSource])
    expect(source(origin, { refuseExpired: true }).key).not.toBe(source(origin).key);
});

test('a runtime that takes no cache mode is given none', async () => {
  const { origin, requests } = await server(() => '[]');
  vi.stubGlobal('Request', function () {
    throw new TypeError('Unsupported cache mode');
  });
  onTestFinished(() => vi.unstubAllGlobals());
  await urlSource(origin).list();
  expect(requests[0].headers['cache-control']).toBeUndefined();
});

describe('merged sources', () => {
  test("load a member's list anew for each call, and once for calls at the same time", async () => {
    let guests = '[{"id":"urn:guest","name":"Guests"}]';
    const { origin, requests } = await server((path) => BEFORE.get(path) ?? guests);
    const source = mergeSources([compiledSource(origin), `${origin}/guests`]);
    const load = async () =>
      (await Promise.all([source.lookup(['urn:guest']), source.list()])).map((feed) =>
        ids(feed).includes('urn:guest'),
      );
    expect(await load()).toEqual([true, true]);
    guests = '[]';
    expect(await load()).toEqual([false, false]);
    expect(requests.filter(({ path }) => path === '/guests')).toHaveLength(2);
  });

  test('make no provider of an entry that only adds aliases', async () => {
    const files = compile(KEPT);
    const { origin } = await server((path) => files.get(path));
    const nicknames = ['urn:kept', 'urn:gone'].map((id) => ({ id, aliases: ['Nick'] }));
    const source = mergeSources([compiledSource(origin), nicknames]);
    for (const feed of [await source.list(), await source.lookup(ASKED)]) {
      expect(feed.providers).toMatchObject([{ id: 'urn:kept', aliases: ['Nick'] }]);
      expect(feed.notes).toContainEqual({
        code: 'entry-skipped',
        message: expect.stringContaining('urn:gone'),
      });
    }
    expect(codes(await source.lookup(['urn:other']))).not.toContain('entry-skipped');
  });
});

test('an id stays in the look-up file that pages know', () => {
  // Its SHA-1 starts with 11d.
  const files = compile([{ id: 'http://example.org/service' }]);
  expect(files.get('lookup/285.json')).toContain('example.org');
  expect([...files.keys()].filter(isBucket)).toHaveLength(1024);
});
