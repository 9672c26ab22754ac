import { expect, test } from 'vitest';
import { compileFeed, readFeed } from '../../index';
import { fixture, fixtureNames } from '../fixtures';

const read = (name, options) => readFeed(fixture(name), options);
const RANDS = 'http://refeds.org/category/research-and-scholarship';
const names = [
  { value: 'Lake City University', lang: 'en' },
  { value: 'Universität Seestadt – Süd', lang: 'de' },
];
const logos = [{ url: 'https://lake.example/logo.png', width: 80, height: 60 }];
const LAKE = {
  id: 'https://idp.lake.example/saml',
  protocol: 'saml',
  hidden: false,
  names,
  logos,
  domains: ['lake.example', 'students.example'],
  keywords: ['lcu', 'marine biology'],
  categories: [RANDS],
  supportedCategories: ['http://refeds.org/category/research-and-scholarship'],
  assurance: ['https://refeds.org/sirtfi'],
  registrars: ['https://federation.example'],
};

test('SAML metadata', async () => {
  const { providers, services, notes } = await read('aggregate.xml');
  expect(providers[0]).toEqual(LAKE);
  expect(providers.slice(1)).toMatchObject([
    {
      id: 'https://proxy.example',
      hidden: true,
      names: [{ value: 'The Proxy' }],
      registrars: ['https://other.example'],
    },
    { hidden: false, names: [{ value: 'sts.vendor.example' }], registrars: ['https://federation.example'] },
  ]);
  expect(services).toEqual([
    {
      id: 'https://proxy.example',
      names: [{ value: 'Proxy Portal', lang: 'en' }],
      logos: [],
      returnUrls: ['https://proxy.example/default', 'https://proxy.example/first'],
    },
  ]);
  expect(notes).toEqual([]);
});

const IDP = '<IDPSSODescriptor/>';
const group = (inner, attributes = '') =>
  `<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata" ${attributes}>${inner}</EntitiesDescriptor>`;
const entity = (id, attributes = '') =>
  `<EntityDescriptor entityID="${id}" ${attributes}>${IDP}</EntityDescriptor>`;
const ids = (feed) => feed.providers.map(({ id }) => id);

test('an entity counts only in its namespace and its place', async () => {
  const smuggled = `<Signature xmlns="http://www.w3.org/2000/09/xmldsig#"><Object>${group(entity('urn:in-signature'))}</Object></Signature>`;
  const foreign = entity('urn:foreign', 'xmlns="urn:other"');
  expect(
    ids(
      await readFeed(
        group(
          `${smuggled}<Extensions>${entity('urn:in-extension')}</Extensions>${foreign}${entity('urn:a')}`,
        ),
      ),
    ),
  ).toEqual(['urn:a']);
});

test('a past validUntil gets a note, and skipExpired leaves those entities out', async () => {
  const past = 'validUntil="2001-01-01T00:00:00Z"';
  const xml = group(entity('urn:a') + entity('urn:b', past) + group(entity('urn:c'), past));
  const feed = await readFeed(xml);
  expect([ids(feed), feed.notes.map(({ code }) => code)]).toEqual([
    ['urn:a', 'urn:b', 'urn:c'],
    ['entry-expired', 'entry-expired'],
  ]);
  expect(ids(await readFeed(xml, { skipExpired: true }))).toEqual(['urn:a']);
  expect((await readFeed(group(entity('urn:a'), past))).notes).toMatchObject([{ code: 'feed-expired' }]);
});

test('DiscoFeed', async () => {
  const { providers } = await read('discofeed.json');
  expect(providers[0]).toEqual({ ...LAKE, domains: [], registrars: [] });
  expect(providers[1]).toMatchObject({
    id: 'https://Nameless.example:8443/idp',
    hidden: true,
    names: [{ value: 'nameless.example' }],
  });
});

test('pyFF and thiss, in both dialects', async () => {
  const { providers, services } = await read('thiss.json');
  expect(providers[0]).toEqual(LAKE);
  expect(providers[1]).toMatchObject({
    id: 'urn:example:old',
    hidden: true,
    domains: ['a.example', 'b.example', 'c.example'],
  });
  expect(services).toMatchObject([
    { names: [{ value: 'Wiki' }], returnUrls: ['https://wiki.example/Login'] },
  ]);
});

test('DiscoJuice', async () => {
  const { providers } = await read('discojuice.json', { baseUrl: 'https://feeds.example/a/list.json' });
  expect(providers).toMatchObject([
    { names, logos, country: 'GB' },
    { id: 'Saxon%20BV', names: [{ value: 'Saxon' }], logos: [{ url: 'https://feeds.example/a/cached/1' }] },
    { names: [{ value: 'moor.example' }], logos: [] },
  ]);
  expect(providers[1].country).toBeUndefined();
});

test('CILogon', async () => {
  expect((await read('cilogon.json')).providers).toMatchObject([
    {
      names: [{ value: 'Lake City University' }, { value: 'Universität Seestadt' }],
      categories: [RANDS],
      hidden: false,
    },
    { names: [{ value: 'Staff' }], categories: [], hidden: true },
  ]);
});

test('an OIDC configuration, unless its issuer is a template', async () => {
  expect((await read('oidc.json')).providers).toMatchObject([
    { id: 'https://login.example/tenant/', protocol: 'oidc' },
  ]);
  expect(await readFeed('{"issuer":"https://login.example/{tenantid}/v2.0"}')).toMatchObject({
    providers: [],
    notes: [{ code: 'entry-skipped' }],
  });
});

test('an OpenID Federation collection', async () => {
  expect(await read('collection.json')).toMatchObject({
    providers: [
      {
        names: [{ value: 'Open Provider' }, { value: 'Öffentlicher Anbieter', lang: 'de' }],
        logos: [{ url: 'https://op.example/logo.svg' }],
        keywords: ['open access'],
        protocol: 'oidc',
      },
      { id: 'https://bare.example' },
    ],
    services: [{ id: 'https://rp.example' }],
  });
});

test('a hand-typed list', async () => {
  expect(await read('plain.json')).toMatchObject({
    providers: [
      {
        names: [{ value: 'Gäste' }],
        logos: [{ url: '/guest.svg' }],
        protocol: 'oidc',
        country: 'DE',
        domains: ['guest.example'],
      },
      { names: [{ lang: 'en' }, { value: 'Deux', lang: 'fr-ca' }], keywords: ['second one'], hidden: true },
    ],
    services: [{ returnUrls: ['https://wiki.example/Login'] }],
  });
});

// compiled-v1.json is what released versions wrote. It must never be edited.
test('version 1 of the compiled feed opens whole', async () => {
  const { providers, services } = await read('compiled-v1.json');
  expect(providers[0]).toMatchObject({ id: 'urn:example:b', hidden: true, names: [{ value: 'B' }] });
  expect(providers[1]).toEqual({
    id: 'https://idp.a.example/saml',
    names: [
      { value: 'Aä', lang: 'de' },
      { value: 'Aä', lang: 'en' },
    ],
    logos: [
      { url: 'https://www.a.example/logo.png', width: 80, height: 60, lang: 'de' },
      { url: './logos/1.png' },
    ],
    protocol: 'saml',
    hidden: false,
    country: 'DE',
    domains: ['a.example'],
    keywords: ['first one'],
    categories: ['urn:category'],
    assurance: ['urn:assurance'],
    registrars: ['urn:registrar'],
  });
  expect(services).toEqual([
    {
      id: 'urn:example:wiki',
      names: [{ value: 'Wiki' }],
      logos: [],
      returnUrls: ['https://wiki.example/Login'],
    },
  ]);
});

test.each(fixtureNames)(
  'nothing of %s is lost by compiling, or by saving the model as JSON',
  async (name) => {
    const { providers, services } = await read(name);
    const files = compileFeed({ providers, services });
    expect(new Set((await readFeed(files.get('providers.json'))).providers)).toEqual(new Set(providers));
    expect((await readFeed(files.get('services.json'))).services).toEqual(services);
    expect(compileFeed({ providers: providers.toReversed(), services })).toEqual(files);
    expect(await readFeed(JSON.stringify({ providers, services }))).toEqual({
      providers,
      services,
      notes: [],
    });
  },
);
