import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { aggregate, inDays, provider, providers, service } from '../../../../e2e/support/aggregate';
import { idphint, withScratch } from '../../../../e2e/support/command';
import { serve } from '../../../../e2e/support/http';
import { feedIn, fileWriter, idsOf } from '../../../../e2e/support/published';

const scratch = withScratch();
const file = fileWriter(scratch);
const MUTE = '<EntityDescriptor entityID="urn:mute"><SPSSODescriptor></SPSSODescriptor></EntityDescriptor>';

test('status.json has the last good run, the first expiry, counts and warnings, and no path', async () => {
  const [out, soon, began] = [scratch(), inDays(2), Date.now()];
  const sources = [
    file(aggregate([...providers(2), service('urn:wiki'), MUTE], { validUntil: inDays(30) }), '.xml'),
    file(aggregate([provider('urn:local')], { validUntil: soon }), '.xml'),
  ];
  const { json } = await idphint('feed', ...sources, '--out', out, '--json');
  expect(json.servicesWithoutReturn).toEqual(['urn:mute']);
  const { status } = await feedIn(out);
  expect(status).toMatchObject({
    version: 1,
    validUntil: soon,
    providers: 3,
    hidden: 0,
    services: 2,
    servicesWithoutReturn: 1,
    warnings: [{ code: 'validity-long', message: expect.stringMatching(/^Source 1 has/) }],
  });
  expect(Date.parse(status.lastRun)).toBeGreaterThanOrEqual(began);

  expect((await idphint('feed', ...sources, '--strict', '--out', out)).status).toBe(1);
  expect((await feedIn(out)).status).toEqual(status);
  expect((await idphint('feed', ...sources, '--out', out)).stdout).toMatch(/return address.*\n {2}urn:mute/);
  expect((await feedIn(out)).status.lastRun > status.lastRun).toBe(true);
});

test('a compiled folder that is a source passes its expiry on, and a typed list has none', async () => {
  const [first, second, validUntil] = [scratch(), scratch(), inDays(-1)];
  await idphint(
    'feed',
    file(aggregate(providers(1), { validUntil }), '.xml'),
    '--allow-expired',
    '--out',
    first,
  );
  expect((await idphint('feed', first, '--out', second, '--json')).json.error.code).toBe('feed-expired');
  await idphint('feed', first, '--allow-expired', '--out', second);
  expect((await feedIn(second)).status.validUntil).toBe(validUntil);
  await idphint('feed', file([{ id: 'urn:a' }], '.json'), '--out', second);
  expect((await feedIn(second)).status.validUntil).toBeNull();
});

test("the operator's own status.json stays, and the feed is still published", async () => {
  const out = scratch();
  mkdirSync(out);
  writeFileSync(join(out, 'status.json'), '{"version":7}');
  const { status, stderr } = await idphint(
    'feed',
    file([{ id: 'urn:a' }], '.json'),
    '--strict',
    '--out',
    out,
  );
  expect([status, stderr]).toEqual([0, expect.stringContaining('status.json was not written by idphint')]);
  expect(readFileSync(join(out, 'status.json'), 'utf8')).toBe('{"version":7}');
});

/** Starts a run whose download is answered only when `finish` is called. */
async function slowRun(out, xml) {
  let answer;
  const body = new Promise((resolve) => (answer = resolve));
  const { origin, requests, close } = await serve(() => body);
  onTestFinished(close);
  const result = idphint('feed', origin, '--no-verify', '--no-cache', '--out', out, '--json');
  await expect.poll(() => requests, { timeout: 20_000 }).toHaveLength(1);
  return async function finish() {
    answer(xml);
    return (await result).json.error?.code;
  };
}

const OLD = aggregate(providers(2), { validUntil: null });
const NEW = aggregate(providers(1), { validUntil: null });

test('a slow run puts nothing back over a later one, and a later one is not held up by it', async () => {
  const out = scratch();
  const [first, second, third] = [await slowRun(out, OLD), await slowRun(out, OLD), await slowRun(out, NEW)];
  expect([await first(), await third(), await second()]).toEqual([undefined, undefined, 'output-newer']);
  expect(idsOf((await feedIn(out)).providers)).toEqual(['urn:idp:0']);
});

test('nor does a later run with older metadata, where the two overlap', async () => {
  const out = scratch();
  const first = await slowRun(out, aggregate(providers(1), { validUntil: inDays(7) }));
  const second = await slowRun(out, aggregate(providers(2), { validUntil: inDays(6) }));
  expect([await first(), await second()]).toEqual([undefined, 'output-newer']);
});

test('a run from a clock that was ahead blocks no later one', async () => {
  const [out, list] = [scratch(), file([{ id: 'urn:a' }], '.json')];
  await idphint('feed', list, '--out', out);
  const { status } = await feedIn(out);
  writeFileSync(join(out, 'status.json'), JSON.stringify({ ...status, lastRun: inDays(365) }));
  expect((await idphint('feed', list, '--out', out)).status).toBe(0);
});
