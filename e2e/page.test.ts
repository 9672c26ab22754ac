import { addHints } from '@idphint/core';
import axe from 'axe-core';
import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { inventProviders } from '../bench/generate';
import { LAKE, OASIS, PEAK, providers } from '../packages/react/src/testing/providers';
import { textOf, withBrowser } from './support/browser';
import { idphint, withScratch } from './support/command';
import { fileIn, serve } from './support/http';
import { buildPage } from './support/page';

// A production build on a compiled feed, on a host that answers as those of single-page apps do.

const PAGE = `
  import { compiledSource, shibboleth } from '@idphint/core';
  import { IdpButton, IdpPicker } from '@idphint/react';
  const props = { source: compiledSource('/feed'), handoff: shibboleth({ url: location.pathname === '/bouncing' ? '/bounce' : '/next' }) };
  export const Page = () => <>
    <h1>Host page</h1>
    {location.pathname === '/button' ? <IdpButton {...props} /> : <IdpPicker {...props} autoContinue={location.pathname !== '/manual'} />}
    <form><input aria-label="Host input" /><button>Host button</button><mark>Mark</mark><details><summary>More</summary></details></form>
  </>;`;
const POLICY = "default-src 'self'; img-src 'self' data:; require-trusted-types-for 'script'";
const LONG = 'https://long.example';

const open = withBrowser({ backForwardCache: true });
const scratch = withScratch();
let site;
beforeAll(async () => {
  const [list, root] = [scratch('.json'), scratch()];
  const long = {
    id: LONG,
    name: 'Donaudampfschifffahrtsgesellschaftskapitänsausbildungsakademie für Navigation',
  };
  writeFileSync(list, JSON.stringify([...providers, long, ...inventProviders(60)]));
  await idphint('feed', list, '--out', `${root}/feed`);
  const files = await buildPage(PAGE);
  site = await serve((url) => {
    if (url.pathname === '/bounce')
      return { status: 302, headers: { location: addHints('/bouncing', [LAKE]) } };
    if (url.pathname === '/next') return '<!doctype html><link rel="icon" href="data:,"><h1>Login</h1>';
    const body = fileIn(root, url) ?? files.get(url.pathname.slice(1)) ?? files.get('index.html');
    return { body, headers: { 'content-security-policy': POLICY } };
  });
});
afterAll(() => site?.close());
beforeEach(() => void site.requests.splice(0));

const requested = (part) => site.requests.map(({ path }) => path).filter((path) => path.includes(part));
const at = (path, ...ids) => addHints(site.origin + path, ids);
const chosen = async (page) => {
  await page.getByRole('heading', { name: 'Login' }).waitFor();
  return new URL(page.url()).searchParams.get('entityID');
};
const focused = (page) =>
  page.evaluate(() => document.activeElement.getAttribute('role') ?? document.activeElement.textContent);
async function search(page, text) {
  await page.getByRole('combobox').fill(text);
  await page.getByRole('option', { selected: true }).waitFor();
}

describe('one hint', () => {
  test('costs one small request and no search code, and Back does not loop', async () => {
    const page = await open(at('/start'));
    await page.getByRole('combobox').waitFor();
    await expect.poll(() => requested('/search-')).toHaveLength(1);
    // The first page must have asked for all that it needs before the count starts anew.
    await expect.poll(() => requested('/details')).toHaveLength(1);
    site.requests.splice(0);
    await page.goto(at('/login', LAKE));
    expect(await chosen(page)).toBe(LAKE);
    expect([requested('/feed/'), requested('/search-')]).toEqual([
      [expect.stringContaining('/feed/lookup/')],
      [],
    ]);

    // A page that leaves while it loads has no history entry of its own, so Back is tried after a click too.
    await page.goto(at('/start'));
    await page.getByRole('combobox').click();
    await page.evaluate((url) => history.pushState(null, '', url), at('/login', PEAK));
    expect(await chosen(page)).toBe(PEAK);
    await page.evaluate(() => history.back());
    await page.getByRole('button', { name: /^Continue with Highpeak/ }).waitFor();
    await page.getByRole('button', { name: 'Choose another institution' }).waitFor();
    expect(requested('/next')).toHaveLength(2);
  });

  test('whose login bounces straight back gets the button', async () => {
    const page = await open(at('/bouncing', LAKE));
    await page.getByRole('button', { name: 'Continue with Lakeside University' }).waitFor();
    expect(requested('/bounce?')).toHaveLength(1);
  });
});

test('follows pushState, replaceState and Back through the Navigation API', async () => {
  const page = await open(at('/manual'));
  await page.getByRole('combobox').waitFor();
  await page.evaluate((url) => history.pushState(null, '', url), at('/manual', LAKE));
  await page.getByRole('button', { name: /Continue with Lakeside/ }).waitFor();
  await page.evaluate((url) => history.replaceState(null, '', url), at('/manual', 'urn:stranger'));
  await page.locator('[data-notice=unknown-hint]').waitFor();
  await page.evaluate(() => history.back());
  await expect.poll(() => page.locator('.idphint-notice').count()).toBe(0);
});

test('works by keyboard alone under a strict policy, and another tab keeps in step', async () => {
  const page = await open();
  const complaints = [];
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  await page.goto(at('/login'));
  const other = await page.context().newPage();
  await other.goto(at('/login'));
  await page.bringToFront();
  await page.getByRole('combobox').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type('lakeside science');
  await expect.poll(() => page.getByRole('option').first().innerText()).toContain('Lakeside');
  await page.locator('.idphint-logo[data-loaded]').first().waitFor();
  for (const key of ['ArrowDown', 'ArrowUp', 'Enter']) await page.keyboard.press(key);
  expect(await chosen(page)).toBe(LAKE);
  expect(await textOf(other.getByRole('group', { name: 'Recently used' }))).toContain('Lakeside University');
  expect(complaints).toEqual([]);
});

test('a tap chooses, and a double click signs in once', async () => {
  const phone = await open(at('/login'), {
    hasTouch: true,
    isMobile: true,
    viewport: { width: 360, height: 640 },
  });
  await search(phone, 'oasis');
  await phone.getByRole('option').first().tap();
  expect(await chosen(phone)).toBe(OASIS);
  const page = await open(at('/login', PEAK, LAKE));
  await page.getByRole('button', { name: /Highpeak/ }).dblclick();
  expect([await chosen(page), requested('/next').length]).toEqual([PEAK, 2]);
});

test('the dialog closes by Escape, by its button and by its backdrop, and gives the focus back', async () => {
  const page = await open(at('/button'));
  for (const close of [
    () => page.keyboard.press('Escape'),
    () => page.getByLabel('Close').click(),
    () => page.mouse.click(5, 5),
  ]) {
    await page.getByRole('button', { name: 'Access through your institution' }).click();
    await expect.poll(() => focused(page)).toBe('combobox');
    await search(page, 'oasis');
    await page.keyboard.press('Escape');
    expect(await page.getByRole('combobox').inputValue()).toBe('');
    await close();
    await expect.poll(() => focused(page)).toBe('Access through your institution');
    expect(await page.getByRole('dialog').count()).toBe(0);
  }
});

test('beside a hinted provider, the dialog offers the search', async () => {
  const page = await open(at('/button', LAKE));
  await page.getByRole('button', { name: 'Choose another institution' }).click();
  await search(page, 'oasis');
  await page.keyboard.press('Enter');
  expect(await chosen(page)).toBe(OASIS);
});

test.each([
  ['320 px', { viewport: { width: 320, height: 568 } }, 100],
  ['320 px with text at 200%', { viewport: { width: 320, height: 568 } }, 200],
  ['dark', { colorScheme: 'dark' }, 100],
  ['forced colours', { forcedColors: 'active' }, 100],
])('%s: nothing overflows, targets suit a finger, and axe finds nothing', async (_, options, zoom) => {
  for (const ids of [[], [LONG], [LONG, LAKE]]) {
    const page = await open(at('/manual', ...ids), { ...options, bypassCSP: true });
    await page.addStyleTag({ content: `html { font-size: ${zoom}% } form, h1 { display: none }` });
    // As the browser's setting for the size of text does.
    const session = await page.context().newCDPSession(page);
    await session.send('Page.setFontSizes', { fontSizes: { standard: (16 * zoom) / 100 } });
    await (ids.length ? page.locator('.idphint-row').first().waitFor() : search(page, 'do'));
    expect(await page.locator('.idphint').evaluate((root) => getComputedStyle(root).fontSize)).toBe(
      `${(16 * zoom) / 100}px`,
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(
      0,
    );
    const heights = await page
      .locator('.idphint :is(button, label, summary, [role=option])')
      .evaluateAll((all) => all.map((target) => target.offsetHeight));
    expect(Math.min(...heights)).toBeGreaterThanOrEqual(44);
    await page.evaluate(axe.source);
    const tags = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
    expect(
      await page.evaluate(
        async (runOnly) => (await window.axe.run('.idphint', { runOnly })).violations,
        tags,
      ),
    ).toEqual([]);
  }
});

test('follows the system into the dark, and stops moving when asked to', async () => {
  const page = await open(at('/manual', LAKE));
  await page.locator('.idphint-primary').evaluate((button) => button.setAttribute('data-busy', ''));
  const look = () =>
    page.evaluate(() => [
      getComputedStyle(document.querySelector('.idphint')).backgroundColor,
      getComputedStyle(document.querySelector('.idphint-primary'), '::before').animationName,
    ]);
  expect(await look()).toEqual(['rgb(255, 255, 255)', 'idphint-spin']);
  await page.emulateMedia({ colorScheme: 'dark', reducedMotion: 'reduce' });
  expect(await look()).toEqual(['rgb(24, 28, 38)', 'none']);
});

test('the stylesheet changes nothing outside the picker, and a rule of the page with a class wins over it', async () => {
  const page = await open(at('/manual', LAKE), { bypassCSP: true });
  await page.locator('.idphint-primary').waitFor();
  await page.addStyleTag({ content: '.idphint-primary { color: rgb(1, 2, 3) }' });
  expect(await page.locator('.idphint-primary').evaluate((button) => getComputedStyle(button).color)).toBe(
    'rgb(1, 2, 3)',
  );
  const hostStyles = () =>
    page
      .locator('html, body, h1, form, form *')
      .evaluateAll((all) => all.map((element) => [...element.computedStyleMap()].map(String)));
  const withStylesheet = await hostStyles();
  await page.evaluate(() => (document.styleSheets[0].disabled = true));
  expect(await hostStyles()).toEqual(withStylesheet);
});
