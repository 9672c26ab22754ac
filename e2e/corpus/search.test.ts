import { compileFeed, createSearch, readFeed } from '@idphint/core';
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { score } from '../../bench/data';
import {
  ANSWERED,
  answeredForSure,
  atHome,
  firstRight,
  readQueries,
  rightButDoubted,
  TYPED,
  unsteadyAddresses,
} from '../../bench/scores';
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

describe("with ROR and the person's country", () => {
  const find = atHome(linked);
  const firstId = (typed) => find(typed)[0]?.provider.id;

  test('the first result is right for 92% of the first typed set, and for 94% of both', () => {
    expect(firstRight(readQueries('typed-queries.json'), firstId)).toBeGreaterThanOrEqual(92);
    expect(firstRight(readQueries(...TYPED), firstId)).toBeGreaterThanOrEqual(94);
  });

  test('at most 5% of the absent names get a sure result', () => {
    expect(answeredForSure(readQueries('absent-queries.json'), find)).toBeLessThanOrEqual(5);
  });

  test.each(ANSWERED)('at most 4%% of the right first results of %s are doubted', (file) => {
    expect(rightButDoubted(readQueries(file), find)).toBeLessThanOrEqual(4);
  });

  test('no address loses its provider while it is typed', () => {
    expect(unsteadyAddresses(readQueries(...ANSWERED, 'queries.json'), find)).toEqual([]);
  });

  test.each([
    ['klinikum leipzig', 'DE', /^Universitätsklinikum Leipzig/],
    ['princeton', 'US', /^Princeton University$/],
    ['서우', 'KR', /^Seoul National/],
    ['서욷', 'KR', /^Seoul National/],
  ])('%s is found for sure', (query, country, name) => {
    const [first] = find({ query, country });
    expect(first.name.value).toMatch(name);
    expect(first.doubtful).toBeUndefined();
  });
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
