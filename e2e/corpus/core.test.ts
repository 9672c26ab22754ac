import { addHints, readFeed, resolveHints } from '@idphint/core';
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

test('every id of eduGAIN resolves from its own hint', () => {
  const lost = providers.filter((provider) => {
    const { matches, notes } = resolveHints(addHints('https://service.example/', [provider.id]), providers);
    return matches.length !== 1 || matches[0].provider !== provider || notes.length > 0;
  });
  expect([providers.length, lost]).toEqual([6114, []]);
});
