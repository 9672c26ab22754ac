import { compileFeed, createSearch, readFeed } from '@idphint/core';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { firstRight, score } from '../../bench/data';
import { addRorData } from '../../packages/cli/src/ror';
import { EDUGAIN, jsonOf, pathOf } from './corpus';

const { providers } = await readFeed(readFileSync(EDUGAIN));
const { providers: linked } = await addRorData(providers, pathOf('ror.json.gz'));
const LISTS = { 'the feed alone': providers, ROR: linked };
const index = createSearch(providers);

test('the search scores at least 97.5', () => {
  const find = (query) => index.search(query, { limit: 5 }).map(({ provider }) => provider.id);
  expect(score(jsonOf('queries.json'), find).mean).toBeGreaterThanOrEqual(97.5);
});

test.each([
  ['universitat wien', /^University of Vienna/],
  ['zuerich', /Z[uü]rich/],
  ['standford', /^Stanford University/],
  ['university college london', /^UCL/],
])('%s finds %s first', (query, name) => {
  expect(index.search(query)[0].name.value).toMatch(name);
});

const firstOf = (search, query) => search.search(query, { limit: 1 })[0]?.provider.id;

test.each([
  ['typed-queries.json', 'the feed alone', 68],
  ['typed-queries.json', 'ROR', 85],
  ['outside-queries.json', 'ROR', 91],
])('on %s with %s, the first result is right %d times in 100', (file, list, least) => {
  const search = createSearch(LISTS[list]);
  expect(firstRight(jsonOf(file), ({ query }) => firstOf(search, query))).toBeGreaterThanOrEqual(least);
});

test("on typed-queries.json with ROR and the person's country, the first result is right in 92%", () => {
  const find = ({ query, country }) => firstOf(createSearch(linked, { country }), query);
  expect(firstRight(jsonOf('typed-queries.json'), find)).toBeGreaterThanOrEqual(92);
});

test.each([
  ['x@uw.edu', /Washington/],
  ['x@selkirk.bc.ca', /Selkirk/],
  ['cern', /CERN/],
])('%s finds no other institution', (query, name) => {
  const others = index.search(query, { limit: 1 }).filter((result) => !name.test(result.name.value));
  expect(others).toEqual([]);
});

test('the outline stays small, and ROR data adds at most a tenth', () => {
  const [plain, withRor] = Object.values(LISTS).map(
    (list) => gzipSync(compileFeed({ providers: list, services: [] }).get('outline.json')).length,
  );
  expect(plain).toBeLessThan(128_000);
  expect(withRor / plain).toBeLessThan(1.1);
});
