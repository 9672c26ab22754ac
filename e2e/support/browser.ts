import { chromium } from 'playwright';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { headlessOptions } from '../../scripts/chromium';

/** Starts Chromium for a test file, and gives the function that opens a page with empty storage. */
export function withBrowser({ backForwardCache = false } = {}) {
  let browser;
  const contexts = [];
  const crashes = [];
  beforeAll(async () => {
    const options = headlessOptions();
    if (backForwardCache) {
      options.ignoreDefaultArgs = ['--disable-back-forward-cache'];
      options.args.push('--enable-bfcache');
    }
    browser = await chromium.launch(options);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    expect(crashes.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());

  return async (url, options = {}) => {
    const context = await browser.newContext(options);
    contexts.push(context);
    context.setDefaultTimeout(20_000);
    await context.route(
      (target) => !['127.0.0.1', 'localhost'].includes(target.hostname),
      (route) => route.abort(),
    );
    const page = await context.newPage();
    page.on('pageerror', (error) => crashes.push(String(error)));
    if (url) await page.goto(url);
    return page;
  };
}

/** Waits until an element shows, and gives its text. `innerText` alone would also read one that is still hidden. */
export const textOf = async (locator) =>
  (await locator.filter({ visible: true }).innerText()).replace(/\s+/g, ' ').trim();

/** Waits until an element shows in a page of Puppeteer's. Without `visible`, that misses changes in a shadow root. */
export const shownIn = (page, selector) => page.waitForSelector(selector, { visible: true });
