import { setTimeout as sleep } from 'node:timers/promises';
import type { Browser, Page } from 'playwright';

/** Lighthouse's "slow 4G". */
const NETWORK = { offline: false, latency: 150, downloadThroughput: 1.6e6 / 8, uploadThroughput: 750e3 / 8 };
const BETWEEN_KEYS_MS = 180;
/** A new window keeps the browser busy with its own interface for a while. */
const SETTLE_MS = 1500;

// Runs in every page, ours and the baselines alike. `shown` resolves at the end of the first frame that has an
// element. For each key, `keys` has the time from its press, its wait in the queue included, to the end of the
// next frame, and to the end of the frame that has its rows.
const PROBE = `
  const scope = () => document.querySelector('idp-picker, idp-discovery')?.shadowRoot ?? document;
  const afterFrame = (action) => requestAnimationFrame(() => setTimeout(action));
  window.shown = (selector, text = '') => new Promise((resolve) => {
    (function look() {
      const element = [...scope().querySelectorAll(selector)].find((each) => each.textContent.includes(text) && each.checkVisibility());
      if (!element) return requestAnimationFrame(look);
      if (selector === 'input') element.focus();
      setTimeout(() => resolve(performance.now()));
    })();
  });
  window.keys = [];
  let latest;
  const rowWatcher = new MutationObserver((changes) => {
    const key = latest;
    if (!changes.some(({ target }) => (target.closest ? target : target.parentElement)?.closest('ul'))) return;
    afterFrame(() => (key.rowsMs ??= performance.now() - key.pressed));
  });
  addEventListener('keydown', ({ timeStamp }) => {
    const key = (latest = { pressed: timeStamp });
    rowWatcher.observe(scope(), { subtree: true, childList: true, characterData: true });
    afterFrame(() => keys.push(Object.assign(key, { ms: performance.now() - timeStamp, hasRows: !!scope().querySelector('li') })));
  }, true);`;

/** Opens a page on the slow phone with an empty cache, and closes it after the visit. */
async function onPhone<T>(browser: Browser, visit: (page: Page) => Promise<T>): Promise<T> {
  const page = await browser.newPage({ viewport: { width: 360, height: 740 } });
  try {
    await sleep(SETTLE_MS);
    const session = await page.context().newCDPSession(page);
    await page.addInitScript(`{${PROBE}}`);
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 });
    await session.send('Network.enable');
    await session.send('Network.emulateNetworkConditions', NETWORK);
    return await visit(page);
  } finally {
    await page.close();
  }
}

const shown = (page: Page, selector: string, text?: string): Promise<number> =>
  page.evaluate<number>(`shown(${JSON.stringify(selector)}, ${JSON.stringify(text)})`);

export interface Wanted {
  text: string;
  name: string;
}

/** The text is typed as soon as the box shows. Gives the time from the navigation until the name is drawn. */
export const firstResult = (browser: Browser, url: string, { text, name }: Wanted): Promise<number> =>
  onPhone(browser, async (page) => {
    await page.goto(url, { waitUntil: 'commit' });
    await shown(page, 'input');
    const [time] = await Promise.all([shown(page, 'li', name), page.keyboard.type(text)]);
    return time;
  });

/** From the navigation until the browser has arrived at /next. */
export const redirect = (browser: Browser, url: string): Promise<number> =>
  onPhone(browser, async (page) => {
    const arrived = page.waitForResponse(/\/next\?[^/]*$/);
    const start = performance.now();
    await Promise.all([page.goto(url, { waitUntil: 'commit' }), arrived]);
    return performance.now() - start;
  });

/** From the navigation until the button of a remembered choice is drawn. */
export const returning = (browser: Browser, url: string, id: string): Promise<number> =>
  onPhone(browser, async (page) => {
    const stored = JSON.stringify({ version: 1, enabled: true, choices: [{ id, next: [], services: [] }] });
    await page.addInitScript(`localStorage.setItem('idphint:choices', ${JSON.stringify(stored)})`);
    await page.goto(url, { waitUntil: 'commit' });
    return shown(page, '.idphint-remembered button');
  });

export interface Typed {
  /** Milliseconds for each key until the first rows were there, and for each after that. */
  loading: number[];
  loaded: number[];
  /** For each later key that changed the rows, until those were drawn. */
  rows: number[];
  heapMb: number;
}

/** Types from the moment that the box shows, while the list loads and the index is built, and then goes on. */
export const typing = (browser: Browser, url: string, names: readonly string[]): Promise<Typed> =>
  onPhone(browser, async (page) => {
    await page.goto(url, { waitUntil: 'commit' });
    await shown(page, 'input');
    for (const name of names) {
      for (const letter of name.slice(0, 12))
        await Promise.all([page.keyboard.type(letter), sleep(BETWEEN_KEYS_MS)]);
      await page.evaluate('document.execCommand("selectAll")');
    }
    const keys = await page.evaluate<{ ms: number; rowsMs?: number; hasRows: boolean }[]>('keys');
    const firstRows = keys.findIndex(({ hasRows }) => hasRows);
    const times = keys.map(({ ms }) => ms);

    const session = await page.context().newCDPSession(page);
    await session.send('HeapProfiler.collectGarbage');
    const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
    const loadedAt = firstRows < 0 ? times.length : firstRows;
    return {
      loading: times.slice(0, loadedAt),
      loaded: times.slice(loadedAt),
      rows: keys.slice(loadedAt + 1).flatMap(({ rowsMs }) => rowsMs ?? []),
      heapMb: (usedSize + backingStorageSize) / 1e6,
    };
  });
