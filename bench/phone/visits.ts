import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, CDPSession, Page } from 'playwright';
import { PROBE } from './probe';
import type { Wanted } from './queries';

/** Lighthouse's "slow 4G". */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const BETWEEN_KEYS_MS = 180;
/** A new window keeps the browser busy for a while. */
const SETTLE_MS = 400;

/** In milliseconds. `cpu` is how long the page's thread was busy, as slowed. */
export interface Wait {
  ms: number;
  cpu: number;
}

interface Phone {
  page: Page;
  session: CDPSession;
}

/** Opens a page on the slow phone with an empty cache, and closes it after the visit. */
async function onPhone<T>(browser: Browser, visit: (phone: Phone) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  try {
    await sleep(SETTLE_MS);
    const session = await page.context().newCDPSession(page);
    await page.addInitScript(PROBE);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', NETWORK);
    return await visit({ page, session });
  } finally {
    await page.close();
  }
}

/** Since the page's navigation. */
async function cpuTime({ session }: Phone): Promise<number> {
  const { metrics } = await session.send('Performance.getMetrics');
  return 1000 * (metrics.find(({ name }) => name === 'TaskDuration')?.value ?? NaN);
}

async function openUntil({ page }: Phone, url: string, selector: string): Promise<number> {
  await page.goto(url, { waitUntil: 'commit' });
  return page.evaluate<number>(`shown(${JSON.stringify(selector)})`);
}

/** As many as the plain page's query has. */
const KEYS_PRESSED = 6;

/** A long text's start comes in at once, so that a wait does not grow with the keys that a machine can press. */
async function enter({ page: { keyboard } }: Phone, text: string): Promise<void> {
  if (text.length > KEYS_PRESSED) await keyboard.insertText(text.slice(0, -KEYS_PRESSED));
  await keyboard.type(text.slice(-KEYS_PRESSED));
}

/**
 * The text is typed as soon as the box shows. The wait runs from the navigation until the right row is drawn, and
 * is infinite where that takes longer than `patience`.
 */
export const firstResult = (
  browser: Browser,
  url: string,
  { text, names }: Wanted,
  patience = 8000,
): Promise<Wait> =>
  onPhone(browser, async (phone) => {
    await openUntil(phone, url, 'input');
    const drawn = phone.page
      .evaluate<number>(`rowDrawn(${JSON.stringify(names)}, ${patience})`)
      .then(async (ms) => ({ ms, cpu: await cpuTime(phone) }));
    const [wait] = await Promise.all([drawn, enter(phone, text)]);
    return wait;
  });

/** From the navigation until /next has answered. */
export const redirect = (browser: Browser, url: string): Promise<Wait> =>
  onPhone(browser, async (phone) => {
    const next = /\/next\?[^/]*$/;
    // The next page starts the count anew.
    const cpu = phone.page.waitForRequest(next).then(() => cpuTime(phone));
    const arrived = phone.page.waitForResponse(next);
    const start = performance.now();
    await Promise.all([phone.page.goto(url, { waitUntil: 'commit' }), arrived]);
    return { ms: performance.now() - start, cpu: await cpu };
  });

/** From the navigation until the button of a remembered choice is drawn. */
export const returning = (browser: Browser, url: string, id: string): Promise<Wait> =>
  onPhone(browser, async (phone) => {
    const stored = JSON.stringify({ version: 1, enabled: true, choices: [{ id, next: [], services: [] }] });
    await phone.page.addInitScript(`localStorage.setItem('idphint:choices', ${JSON.stringify(stored)})`);
    return { ms: await openUntil(phone, url, '.idphint-remembered button'), cpu: await cpuTime(phone) };
  });

export interface Typed {
  /** For each key before the first rows, the milliseconds until its frame. */
  loading: number[];
  /** For each later key that changed the rows, the milliseconds until those were drawn. */
  rows: number[];
  cpuPerKey: number;
  heapMb: number;
}

/** Types the starts of names, each over the one before: from when the box shows, or once all has loaded. */
export const typing = (
  browser: Browser,
  url: string,
  names: readonly string[],
  from: 'box' | 'loaded',
): Promise<Typed> =>
  onPhone(browser, async (phone) => {
    const { page, session } = phone;
    await openUntil(phone, url, 'input');
    if (from === 'loaded') await page.waitForLoadState('networkidle');
    await page.evaluate('watchKeys()');
    const cpuBefore = await cpuTime(phone);
    for (const name of names) {
      for (const letter of name) await Promise.all([page.keyboard.type(letter), sleep(BETWEEN_KEYS_MS)]);
      await page.evaluate('document.execCommand("selectAll")');
    }
    const cpu = (await cpuTime(phone)) - cpuBefore;
    const keys = await page.evaluate<{ ms: number; rowsMs?: number; hasRows: boolean }[]>('keys');
    const firstRows = keys.findIndex(({ hasRows }) => hasRows);
    const loadedAt = firstRows < 0 ? keys.length : firstRows;

    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    return {
      loading: keys.slice(0, loadedAt).map(({ ms }) => ms),
      rows: keys.slice(loadedAt + 1).flatMap(({ rowsMs }) => rowsMs ?? []),
      cpuPerKey: cpu / keys.length,
      heapMb: (usedSize + backingStorageSize) / 1e6,
    };
  });
