import { execFileSync } from 'node:child_process';
import { chmodSync, readdirSync, rmSync, utimesSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { headlessOptions } from '../../scripts/chromium';
import { aggregate, provider, service } from '../support/aggregate';
import { idphint, withScratch } from '../support/command';
import { serve } from '../support/http';
import { freeOrigin } from '../support/ports';
import { fileWriter } from '../support/published';
import { startApache } from './setup';

// Every site here stands behind Apache with its defaults, which send Last-Modified and no Cache-Control.

const scratch = withScratch();
const file = fileWriter(scratch);
const root = scratch();
const [KEPT, GONE] = ['https://kept.example/idp', 'https://gone.example/idp'];

let origin, apache, services, browser;
beforeAll(async () => {
  chmodSync(dirname(root), 0o755);
  origin = await freeOrigin();
  apache = await startApache(root, origin, {}, '');
  services = await serve(() => '<!doctype html><h1>Back at the service</h1>');
  // To route requests would turn the cache off. These options let the browser reach loopback alone.
  browser = await chromium.launch(headlessOptions());
});
afterAll(() => Promise.all([browser?.close(), apache?.stop(), services?.close()]));

async function build(out, { entities, allowed }, ...more) {
  const metadata = file(aggregate(entities), '.xml');
  const flags = allowed.flatMap((path) => ['--allow-return', services.origin + path]);
  expect(await idphint('site', metadata, ...more, ...flags, '--out', out)).toMatchObject({ status: 0 });
}

const rsync = (from, to, ...flags) => execFileSync('rsync', ['-a', ...flags, `${from}/`, to]);

async function buildAndSync(www, metadata, ...flags) {
  const out = scratch();
  await build(out, metadata);
  rsync(out, www, ...flags);
}

const nicknames = file(
  [KEPT, GONE].map((id) => ({ id, aliases: ['Nickname'] })),
  '.json',
);

/** Each puts the first metadata into `www`, and later the second. */
const DEPLOYMENTS = {
  'the command writes into the web root': [build, build],
  'each build starts from an empty folder, and rsync deletes nothing': [buildAndSync, buildAndSync],
  'the files of a release without buckets stay': [
    (www, metadata) => buildAndSync(www, metadata, '--exclude=lookup', '--exclude=status.json'),
    buildAndSync,
  ],
  'a copy has lost the dot-files': [(www, metadata) => buildAndSync(www, metadata, '--exclude=.*'), build],
  'a list of aliases still names the provider': Array(2).fill((www, metadata) => {
    rmSync(www, { recursive: true, force: true });
    return build(www, metadata, nicknames);
  }),
};

const searchBox = (page) => page.locator('input[role=combobox]');

/** A browser keeps a file unasked for a tenth of its age. */
function makeOld(dir) {
  const lastYear = new Date(Date.now() - 365 * 24 * 3600_000);
  for (const path of readdirSync(dir, { recursive: true })) utimesSync(join(dir, path), lastYear, lastYear);
}

test.each(Object.entries(DEPLOYMENTS).map(([how, steps], i) => ({ how, steps, path: `site${i}` })))(
  'what was removed is refused on the next visit, where $how',
  async ({ steps: [deploy, update], path }) => {
    const www = join(root, 'www', path);
    const at = (returnPath) => services.origin + returnPath;
    const context = await browser.newContext();
    onTestFinished(() => context.close());
    const requestOf = (entityID, returnPath, more) =>
      `${origin}/${path}/?${new URLSearchParams({ entityID, return: at(returnPath), ...more })}`;

    /** In a new tab. Gives the provider that the service was told of, `search` or `refused`. */
    async function visit(...request) {
      const page = await context.newPage();
      await page.goto(requestOf(...request), { waitUntil: 'commit' });
      const [answered, search] = [page.getByText('Back at the service'), searchBox(page)];
      await answered.or(search).or(page.getByText('return-refused')).waitFor({ state: 'attached' });
      const isSearch = await search.count();
      const url = new URL(page.url());
      await page.close();
      if (url.origin === services.origin) return url.searchParams.get('entityID');
      return isSearch ? 'search' : 'refused';
    }

    async function listed() {
      const page = await context.newPage();
      await page.goto(requestOf('urn:wiki', '/wiki'));
      await searchBox(page).fill('example');
      await page.getByRole('option', { name: /kept/i }).waitFor();
      return page.locator('[role=option]').count();
    }

    const visits = async () => ({
      kept: await visit('urn:wiki', '/wiki', { idphint: KEPT }),
      service: await visit('urn:gone', '/gone', { idphint: KEPT }),
      allowed: await visit('urn:any', '/allowed', { idphint: KEPT }),
      oldAddress: await visit('urn:moved', '/old', { idphint: KEPT }),
      newAddress: await visit('urn:moved', '/new', { idphint: KEPT }),
      provider: await visit('urn:wiki', '/wiki', { idphint: GONE }),
      remembered: await visit('urn:wiki', '/wiki', { isPassive: 'true' }),
      listed: await listed(),
    });

    const staying = [provider(KEPT), service('urn:wiki', at('/wiki'))];
    const leaving = [provider(GONE), service('urn:gone', at('/gone')), service('urn:moved', at('/old'))];
    await deploy(www, { entities: [...staying, ...leaving], allowed: ['/allowed'] });
    makeOld(www);
    expect(await visits()).toEqual({
      kept: KEPT,
      service: KEPT,
      allowed: KEPT,
      oldAddress: KEPT,
      newAddress: 'refused',
      provider: GONE,
      remembered: GONE,
      listed: 2,
    });

    await update(www, { entities: [...staying, service('urn:moved', at('/new'))], allowed: [] });
    expect(await visit('urn:wiki', '/wiki', { isPassive: 'true' })).not.toBe(GONE);
    expect(await visits()).toEqual({
      kept: KEPT,
      service: 'refused',
      allowed: 'refused',
      oldAddress: 'refused',
      newAddress: KEPT,
      provider: 'search',
      remembered: KEPT,
      listed: 1,
    });
  },
);
