import { createHash } from 'node:crypto';
import { describe, expect, onTestFinished, test } from 'vitest';
import { serve } from '../../../../e2e/support/http';
import * as core from '../index';

// The habits of real servers, as their source code shows them.

const ids = (feed) => feed.providers.map(({ id }) => id);
const hashed = (id) => `{sha1}${createHash('sha1').update(id).digest('hex')}`;
const askedId = ({ pathname }) => decodeURIComponent(pathname.slice('/entities/'.length));
const xmlOf = (id) =>
  `<EntityDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" entityID="${id}"><IDPSSODescriptor/></EntityDescriptor>`;

async function server(answer) {
  const started = await serve(answer);
  onTestFinished(started.close);
  return started;
}

describe('MDQ', () => {
  const IDS = ['https://sts.example/tenant/', 'https://a.example/metadata.xml', 'urn:example:a+b'];

  test('finds every id on pyFF, which cuts the end off an id', async () => {
    const { origin, requests } = await server((url) => {
      const asked = askedId(url).replace(/(\/|\.xml|\.json)$/, '');
      const id = IDS.find((known) => known === asked || hashed(known) === asked);
      return id && xmlOf(id);
    });
    expect(ids(await core.mdqSource(origin).lookup(IDS))).toEqual(IDS);
    expect(requests).toHaveLength(IDS.length);
  });

  test.each([404, 400])('finds them on a server that answers %i to a hash', async (status) => {
    const { origin } = await server((url) => (IDS.includes(askedId(url)) ? xmlOf(askedId(url)) : { status }));
    expect(ids(await core.mdqSource(origin).lookup(IDS))).toEqual(IDS);
  });

  test('an id that could act as a path is asked for by its hash alone', async () => {
    const { origin, requests } = await server(() => undefined);
    await core.mdqSource(origin).lookup(['..', '{sha1}abc']);
    expect(requests.map(({ path }) => /^\/entities\/%7Bsha1%7D\w{40}$/.test(path))).toEqual([true, true]);
  });

  const TITLES = ['Lake Proxy (Test)', 'Aarhus University', 'Aarhus School of Music', "King's College"];
  function pyff({ searchParams }) {
    try {
      const pattern = new RegExp(`\\b${searchParams.get('q')}`, 'i');
      const found = TITLES.filter((title) => pattern.test(title));
      return JSON.stringify(found.map((title) => ({ entityID: title, title, auth: 'saml', type: 'idp' })));
    } catch {
      return { status: 500 };
    }
  }

  test.each([
    ['Lake Proxy (Te', ['Lake Proxy (Test)'], 2],
    ['univ aarhus', ['Aarhus University'], 2],
    ['aarhus univ', ['Aarhus University'], 1],
    ['unversity aarhus', ['Aarhus University', 'Aarhus School of Music'], 3],
    ["*king's [", ["King's College"], 1],
    ['university nowhere', [], 2],
    ['(+\\', [], 0],
  ])('a search for %j on pyFF', async (query, found, count) => {
    const { origin, requests } = await server(pyff);
    expect(ids(await core.mdqSource(origin, { format: 'json' }).search(query))).toEqual(found);
    expect(requests).toHaveLength(count);
  });

  test("a proxy in pyFF's JSON answers discovery requests", async () => {
    const returnUrl = 'https://proxy.example/disco';
    const proxy = { entityID: 'urn:proxy', title: 'Proxy', type: 'idp', discovery_responses: [returnUrl] };
    const { origin } = await server(() => JSON.stringify([proxy]));
    const { providers, services } = await core.mdqSource(origin, { format: 'json' }).lookup(['urn:proxy']);
    expect(providers).toHaveLength(1);
    expect(core.readDiscoveryRequest(`/?entityID=urn:proxy&return=${returnUrl}`, { services }).ok).toBe(true);
  });
});

describe('a collection', () => {
  test("is paged by draft 00's cursor, and may end with null", async () => {
    const pages = {
      null: { entities: [{ entity_id: 'urn:0' }], next_entity_id: 'urn:1' },
      'urn:1': { entities: [{ entity_id: 'urn:1' }], next_entity_id: 'urn:2' },
      'urn:2': { entities: null },
    };
    const { origin } = await server((url) => JSON.stringify(pages[url.searchParams.get('from_entity_id')]));
    expect(await core.openIdFederationSource(origin).list()).toMatchObject({
      providers: [{ id: 'urn:0' }, { id: 'urn:1' }],
      notes: [],
    });
    expect((await core.urlSource(origin).list()).notes).toMatchObject([{ code: 'source-incomplete' }]);
  });

  test("gives a provider without a name of its own the entity's", async () => {
    const ui_infos = {
      openid_provider: { display_name: null, logo_uri: 'https://a.example/logo.png' },
      openid_relying_party: null,
      federation_entity: { display_name: 'Lake', logo_uri: null },
    };
    expect(
      await core.readFeed(JSON.stringify({ entities: [{ entity_id: 'urn:a', ui_infos }] })),
    ).toMatchObject({
      providers: [{ names: [{ value: 'Lake' }], logos: [{ url: 'https://a.example/logo.png' }] }],
      services: [],
    });
  });
});

describe('Retry-After', () => {
  const busy = (after) => ({ status: 503, headers: { 'retry-after': after } });

  test.each([
    ['seconds', () => '1'],
    ['a date', () => new Date(Date.now() + 2000).toUTCString()],
  ])('is waited for, given as %s', async (_, after) => {
    let openAt;
    const { origin, requests } = await server(() => {
      openAt ??= Date.now() + 900;
      return Date.now() < openAt ? busy(after()) : '[]';
    });
    await core.downloadFeed(origin, { retries: 1 });
    expect(requests).toHaveLength(2);
  });

  test('past the bound ends the tries, and nonsense does not', async () => {
    const { origin, requests } = await server(({ pathname }) => busy(pathname.slice(1)));
    for (const after of ['3600', 'soon'])
      await expect(core.downloadFeed(`${origin}/${after}`, { retries: 1 })).rejects.toThrow('503');
    expect(requests.map(({ path }) => path)).toEqual(['/3600', '/soon', '/soon']);
  });
});

test('a reply that a redirect took from https to http is refused', async () => {
  const { origin } = await server(() => '[]');
  // It stands in for an https server that redirects to this one.
  const fetch = (url, init) => globalThis.fetch(origin, init);
  await expect(core.downloadFeed(origin.replace('http', 'https'), { fetch })).rejects.toMatchObject({
    code: 'source-refused',
    message: expect.stringContaining('redirects to http'),
  });
});
