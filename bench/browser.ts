import { addHints, readFeed } from '@idphint/core';
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { chromium, type Browser, type Page } from 'playwright';
import { fileIn, serve } from '../e2e/support/http';
import { buildPage, LOGIN_PAGE } from '../e2e/support/page';
import { launchOptions } from '../scripts/chromium';
import { listName, listText } from './data';
import { median, percentile, report, round } from './measure';
import { BIN, inScratch } from './scratch';

/** Lighthouse's "slow 4G". */
const MOBILE = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };

async function slowPage(browser: Browser, network?: typeof MOBILE): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
  if (network) await session.send('Network.emulateNetworkConditions', network);
  return page;
}

async function timeToRedirect(browser: Browser, url: string): Promise<number> {
  const page = await slowPage(browser, MOBILE);
  const redirect = page.waitForRequest(/\/next\?/);
  const start = performance.now();
  await page.goto(url, { waitUntil: 'commit' });
  await redirect;
  const elapsed = performance.now() - start;
  await page.close();
  return elapsed;
}

// For each key: the time from the key press, its wait in the queue included, to the end of the next frame.
const WATCH_KEYS = `
  window.keys = [];
  addEventListener('keydown', ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => {
    keys.push({ ms: performance.now() - timeStamp, ready: !document.querySelector('.idphint-loading') });
  })), true);`;

/** Types from the moment that the box shows, while the list loads and the index is built, and then goes on. */
async function typing(
  browser: Browser,
  url: string,
  names: readonly string[],
): Promise<{ ms: number; ready: boolean }[]> {
  const page = await slowPage(browser);
  await page.addInitScript(WATCH_KEYS);
  await page.goto(url, { waitUntil: 'commit' });
  await page.locator('input[role=combobox]').focus();
  for (const name of names) {
    for (const letter of name.slice(0, 16)) await Promise.all([page.keyboard.type(letter), sleep(180)]);
    await page.keyboard.press('Escape');
  }
  const keys = await page.evaluate<{ ms: number; ready: boolean }[]>('keys');
  await page.close();
  return keys;
}

export const benchBrowser = (): Promise<void> =>
  inScratch(async (dir) => {
    console.log(`\nIn Chromium with the CPU slowed four times, on ${listName}`);
    const { providers } = await readFeed(listText());
    writeFileSync(`${dir}/whole.json`, listText());
    execFileSync(process.execPath, [BIN, 'feed', `${dir}/whole.json`, '--out', `${dir}/feed`]);
    const files = await buildPage(LOGIN_PAGE);
    const zipped = new Map<string, Buffer>();
    const site = await serve((url) => {
      const body =
        zipped.get(url.pathname) ??
        gzipSync(fileIn(dir, url) ?? files.get(url.pathname.slice(1) || 'index.html') ?? '');
      zipped.set(url.pathname, body);
      return { body, headers: { 'content-encoding': 'gzip' } };
    });
    const browser = await chromium.launch(launchOptions());
    try {
      const hint = [providers[providers.length >> 1]?.id ?? ''];
      const times = { compiled: [] as number[], whole: [] as number[] };
      for (let i = 0; i < 5; i++) {
        times.compiled.push(await timeToRedirect(browser, addHints(`${site.origin}/`, hint)));
        times.whole.push(await timeToRedirect(browser, addHints(`${site.origin}/?whole`, hint)));
      }
      console.log(
        `  navigation to redirect at 1.6 Mbit/s and 150 ms: compiled ${round(median(times.compiled))} ms, whole feed ${round(median(times.whole))} ms`,
      );
      report(
        "a hinted login's metadata, bytes gzipped",
        site.requests.find(({ path }) => path.includes('/ids/'))?.bytes ?? NaN,
        '≤ 2000',
      );
      report(
        'the compiled list, kB gzipped',
        gzipSync(readFileSync(`${dir}/feed/providers.json`)).length / 1000,
        '≤ 215',
      );

      const names = providers.flatMap(({ names: [name] }, i) =>
        i % 500 === 1 && /^[ -~]+$/.test(name?.value ?? '') ? (name?.value ?? []) : [],
      );
      const keys = await typing(browser, `${site.origin}/`, names);
      const during = (ready: boolean): number[] =>
        keys.filter((key) => key.ready === ready).map(({ ms }) => ms);
      report(
        `key to results, p95 of ${during(true).length} keys, ms`,
        percentile(during(true), 0.95),
        '≤ 100',
      );
      report(
        `key to letter while loading, median of ${during(false).length}, ms`,
        median(during(false)),
        'no wait',
      );
      report('key to letter while loading, worst, ms', percentile(during(false), 1), 'no wait');
    } finally {
      await browser.close();
      site.close();
    }
  });
