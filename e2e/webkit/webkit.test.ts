import { addHints } from '@idphint/core';
import { afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { inventProviders } from '../../bench/generate';
import { LAKE, OASIS, PEAK, providers } from '../../packages/react/src/testing/providers';
import { idphint, withScratch } from '../support/command';
import { writeFiles } from '../support/files';
import { fileIn, serve } from '../support/http';
import { KITS, withKit } from '../support/kits';
import { withStops } from '../support/process';
import { KEYS, startWebKit } from './webdriver';

const feed = { providers: [...providers, ...inventProviders(60)] };
const SOURCES = {
  'a list': { source: '/feed.json' },
  'a compiled feed': { source: '/feed', sourceType: 'compiled' },
};
const NEXT_PAGE = { body: '<!doctype html><h1>Next</h1>', headers: { 'content-type': 'text/html' } };
const BOX = '[role=combobox]';

const scratch = withScratch();
const stopLater = withStops();
let page;
beforeAll(async () => (page = await startWebKit(scratch(), stopLater)));

const highlighted = async () => (await page.texts('[role=option][aria-selected=true]')).join();

async function search(text, name) {
  await page.click(BOX);
  await page.type(text);
  await expect.poll(highlighted).toContain(name);
}

/** Waits until the page is at `path`, and gives the provider that it came with. */
async function arrivalAt(path) {
  await expect.poll(async () => (await page.url()).pathname).toBe(path);
  return (await page.url()).searchParams.get('entityID');
}

describe.each(KITS)('%s', (kit) => {
  const site = withKit(kit, undefined, feed);
  const login = () => arrivalAt('/Shibboleth.sso/Login');
  const pageWith = (view, options) =>
    site.pageWith({ ...SOURCES['a compiled feed'], handoff: 'shibboleth', ...view }, options);
  beforeEach(() => {
    site.intercept = ({ pathname }) => (pathname.startsWith('/Shibboleth.sso') ? NEXT_PAGE : undefined);
  });

  describe.each(Object.keys(SOURCES))('on %s', (kind) => {
    const view = { sourceType: undefined, ...SOURCES[kind] };

    test('a hint signs in, and asks when the login sends her straight back', async () => {
      const link = addHints(pageWith(view), [LAKE]);
      await page.goto(link);
      expect(await login()).toBe(LAKE);
      await page.goto(link);
      await expect
        .poll(() => page.texts('.idphint-primary'))
        .toEqual([expect.stringContaining('Continue with Lakeside University')]);
      await page.click('.idphint-primary');
      expect(await login()).toBe(LAKE);
    });

    test('a search with a typo signs in, and next time Down and Enter do', async () => {
      const address = pageWith(view);
      await page.goto(address);
      await search('hochgipfle', 'Highpeak');
      await page.type(KEYS.Enter);
      expect(await login()).toBe(PEAK);

      await page.goto(address);
      await page.waitFor('.idphint-remembered .idphint-row');
      await page.click(BOX);
      await page.type(KEYS.Down + KEYS.Enter);
      expect(await login()).toBe(PEAK);
    });
  });

  test('the picker has its styles, and draws its logos', async () => {
    await page.goto(addHints(pageWith({ colorScheme: 'dark' }), [LAKE, PEAK]));
    await page.waitFor('.idphint-logo[data-loaded]');
    expect(await page.style('.idphint', 'backgroundColor')).toBe('rgb(24, 28, 38)');
    expect(await page.evaluate(() => window.errors)).toEqual([]);
  });

  test('browsing by country signs in', async () => {
    await page.goto(pageWith({ browse: true, country: 'OM' }));
    await page.click('.idphint-browse [aria-expanded]');
    await page.click('.idphint-browse .idphint-country');
    await page.click('.idphint-browse .idphint-row');
    expect(await login()).toBe(OASIS);
  });

  test('the dialog takes the focus, gives it back at Escape, and signs in', async () => {
    await page.goto(pageWith({ component: 'button' }));
    await page.click('.idphint-primary');
    await page.waitFor(`dialog:modal ${BOX}:focus`);
    await page.type(KEYS.Escape);
    await page.waitFor('.idphint-primary:focus');
    expect(await page.texts('dialog')).toEqual([]);

    await page.type(KEYS.Enter);
    await search('kim@oasis.example', 'Oasis');
    await page.click('[role=option]');
    expect(await login()).toBe(OASIS);
  });
});

describe('the site', () => {
  let origin;
  beforeAll(async () => {
    const [inputs, root] = [scratch(), scratch()];
    const host = await serve((url) =>
      url.pathname === '/answer'
        ? NEXT_PAGE
        : fileIn(root, { pathname: url.pathname.replace(/\/$/, '/index.html') }),
    );
    stopLater({ stop: host.close });
    origin = host.origin;
    const services = [{ id: 'urn:wiki', name: 'Team Wiki', returnUrls: [`${origin}/answer`] }];
    writeFiles(inputs, { 'list.json': JSON.stringify({ ...feed, services }) });
    expect((await idphint('site', `${inputs}/list.json`, '--out', root)).stderr).toBe('');
  });
  afterEach(() => page.evaluate(() => [localStorage, sessionStorage].forEach((storage) => storage.clear())));

  const asking = (more) =>
    `${origin}/?${new URLSearchParams({ entityID: 'urn:wiki', return: `${origin}/answer`, ...more })}`;

  test('answers a hint', async () => {
    await page.goto(addHints(asking(), [LAKE]));
    expect(await arrivalAt('/answer')).toBe(LAKE);
  });

  test('names the service, answers a search, and then a passive request', async () => {
    await page.goto(asking());
    await expect.poll(() => page.texts('.idphint-service')).toEqual([expect.stringContaining('Team Wiki')]);
    await search('oasis', 'Oasis');
    await page.type(KEYS.Enter);
    expect(await arrivalAt('/answer')).toBe(OASIS);
    await page.goto(asking({ isPassive: 'true' }));
    expect(await arrivalAt('/answer')).toBe(OASIS);
  });

  test('refuses an address that the service has not registered', async () => {
    await page.goto(addHints(asking({ return: `${origin}/stranger` }), [LAKE]));
    await page.waitFor('[data-view=refused]');
    expect((await page.url()).pathname).toBe('/');
  });
});

test('under any name but 127.0.0.1, this browser reaches no server', async () => {
  const server = await serve(() => NEXT_PAGE);
  stopLater({ stop: server.close });
  await page.goto(server.origin.replace('127.0.0.1', 'localhost'));
  expect([await page.texts('body'), server.requests]).toEqual([['Not found'], []]);
});
