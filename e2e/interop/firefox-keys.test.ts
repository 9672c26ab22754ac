import { expect, onTestFinished, test } from 'vitest';
import { OASIS, providers } from '../../packages/react/src/testing/providers';
import { shownIn } from '../support/browser';
import { launchFirefox } from '../support/firefox';
import { fileIn, serve } from '../support/http';

const PAGE = `<!doctype html><script type="module" src="/idphint.js?ver=1"></script>
  <idp-picker autofocus source="/feed.json"></idp-picker>
  <script>
    const heard = [];
    document.addEventListener('keydown', ({ key }) => heard.push(key), true);
    document.addEventListener('idp-select', ({ detail }) => heard.push(detail.provider.id));
  </script>`;

test("in Firefox too, the keys typed in an element's box are no page's shortcuts", async () => {
  const files = { '/': PAGE, '/feed.json': JSON.stringify(providers) };
  const host = await serve((url) => files[url.pathname] ?? fileIn('packages/elements/dist', url));
  onTestFinished(host.close);
  const page = await (await launchFirefox()).newPage();
  await page.goto(host.origin);
  await shownIn(page, 'idp-picker >>> .idphint-input:focus');
  await page.keyboard.type('oasis');
  await shownIn(page, 'idp-picker >>> [aria-selected=true]');
  for (const key of ['Enter', 'Tab']) await page.keyboard.press(key);
  await expect.poll(() => page.evaluate('heard.toSorted()')).toEqual(['Tab', OASIS]);
});
