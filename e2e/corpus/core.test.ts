import {
  addHints,
  mergeFeeds,
  readDiscoveryRequest,
  readFeed,
  requestAllows,
  requestPrefers,
  resolveHints,
} from '@idphint/core';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { EDUGAIN, jsonOf, pathOf } from './corpus';

const hints = jsonOf('hints.json');
const { providers } = await readFeed(readFileSync(EDUGAIN));

test.each(hints.cases)('hint: $name', ({ url, outcome, matches }) => {
  const result = resolveHints(url, hints.providers);
  expect([result.outcome, result.matches.map(({ provider, next }) => ({ id: provider.id, next }))]).toEqual([
    outcome,
    matches,
  ]);
});

test.each(readdirSync(pathOf('feeds')))('feed: %s', async (name) => {
  const feed = await readFeed(readFileSync(pathOf(`feeds/${name}`)));
  const hidden = feed.providers.filter((provider) => provider.hidden).length;
  expect({ providers: feed.providers.length, hidden, services: feed.services.length }).toEqual(
    jsonOf('feeds.expected.json')[name],
  );
});

const CPAUTH = 'https://cpauth.icos-cp.eu/saml/cpauth';
const LIU = 'http://fs.liu.se/adfs/services/trust';
const CSUCOAST = 'https://csucoast.infoready4.com/shibboleth';

// The counts of thiss-mdq's own tests, on a list of 15 providers.
test.each([
  [CPAUTH, 'customer', 3, 3],
  [CPAUTH, 'provider', 2, 2],
  [CPAUTH, 'other', 1, 15],
  [LIU, 'customer', 2, 2],
  [LIU, 'customer2', 2, 15],
  [CSUCOAST, 'customer', 1, 1],
  [CSUCOAST, 'customer3', 1, 1],
  [CSUCOAST, 'customer7', 1, 1],
])('profile: %s %s selects %i and offers %i', async (entityID, trustProfile, selected, offered) => {
  const read = (path) => readFeed(readFileSync(pathOf(path)), { extraProviders: true });
  const feed = mergeFeeds([await read('feeds/discojson-current.json'), await read('trust-profiles.json')]);
  const query = new URLSearchParams({ entityID, trustProfile, return: 'https://ds.example/back' });
  const { request } = readDiscoveryRequest(`https://ds.example/?${query}`, {
    services: feed.services,
    allowReturn: ['/back'],
  });
  const all = [...feed.providers, ...(request.extraProviders ?? [])];
  const count = (holds) => all.filter((provider) => holds(request, provider)).length;
  expect([count(requestPrefers), count(requestAllows), request.notes]).toEqual([
    selected,
    offered,
    undefined,
  ]);
});

test('every id of eduGAIN resolves from its own hint', () => {
  const lost = providers.filter((provider) => {
    const { matches, notes } = resolveHints(addHints('https://service.example/', [provider.id]), providers);
    return matches.length !== 1 || matches[0].provider !== provider || notes.length > 0;
  });
  expect([providers.length, lost]).toEqual([6114, []]);
});
