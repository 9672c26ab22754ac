// The page's own settings decide trust too, as `allowReturn` does. A browser may have kept the page for days, or a
// person may have left it open, so it is compared with the server's.

import { readSettings, type SiteSettings } from './settings';

/** The page counts as current for this long after the server has vouched for it. */
const CURRENT_MS = 60_000;
/** A server that is silent for this long does not hold up a login. */
const PATIENCE_MS = 5000;

let last = cameFromServer() ? { at: Date.now(), check: Promise.resolve() } : undefined;
addEventListener('pagehide', () => (last = undefined));

/** Safari before 16.4 does not tell. A reload always asks the server, so none leads to another. */
function cameFromServer(): boolean {
  const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
  return !!entry && (entry.transferSize > 0 || entry.type === 'reload');
}

async function hasChanged(): Promise<boolean> {
  const response = await fetch(location.href, { cache: 'no-cache' });
  const [, json = ''] = /id="?settings"?>(.*?)<\/script>/s.exec(await response.text()) ?? [];
  return JSON.stringify((JSON.parse(json) as SiteSettings).picker) !== JSON.stringify(readSettings().picker);
}

const check = (): Promise<void> =>
  new Promise((resolve) => {
    const timer = setTimeout(resolve, PATIENCE_MS);
    void hasChanged()
      .catch(() => false)
      .then((isOld) => {
        clearTimeout(timer);
        if (isOld) location.reload();
        else resolve();
      });
  });

/** Resolves where the page's settings are still the operator's. Where they are not, it loads the page again. */
export function pageIsCurrent(): Promise<void> {
  if (!last || Date.now() - last.at > CURRENT_MS) last = { at: Date.now(), check: check() };
  return last.check;
}
