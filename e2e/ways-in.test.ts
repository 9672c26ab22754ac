import axe from 'axe-core';
import { describe, expect, test } from 'vitest';
import { LAKE, link, providers, PROXY } from '../packages/react/src/testing/providers';
import { textOf, withBrowser } from './support/browser';
import { KITS, withKit } from './support/kits';

const schools = Array.from({ length: 120 }, (_, i) => ({
  id: `https://idp.school${i}.example`,
  name: `School ${100 + i}`,
  country: 'US',
}));
const source = '/feed.json';
const PHONE = { viewport: { width: 320, height: 600 } };

const open = withBrowser();
const chosen = (page) => page.evaluate(() => window.chosen);
const focused = (page) => textOf(page.locator('button:focus'));

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() =>
    window.axe.run('section', { resultTypes: ['violations'] }),
  );
  expect(violations.map(({ id }) => id)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
}

describe.each(KITS)('%s', (kit) => {
  const site = withKit(kit, open, [...providers, ...schools]);

  test('an absent institution is said to be so, and Enter takes no guess', async () => {
    const page = await site.show({ source, alternatives: [PROXY] }, PHONE);
    await page.getByRole('combobox').fill('Lakeside Polytechnic');
    await page.keyboard.press('Enter');
    await expect
      .poll(() => page.getByRole('status').textContent())
      .toMatch(
        /^No institution matches.*Science Commons.*similar names: Lakeside University.*Try its full name/,
      );
    expect(await page.locator('.idphint-advice').isVisible()).toBe(true);
    await expectAccessible(page);
    await page.keyboard.press('Enter');
    expect(await chosen(page)).toEqual([]);
    await page.getByRole('button', { name: /Science Commons/ }).click();
    await expect.poll(() => chosen(page)).toEqual([PROXY]);
  });

  test('an institution that is not accepted is explained, by a link and by Enter', async () => {
    const view = { source, unavailable: 'explain', filter: { exclude: { id: LAKE } }, location: link(LAKE) };
    const page = await site.show(view, { ...PHONE, colorScheme: 'dark' });
    expect(await textOf(page.locator('.idphint-not-accepted'))).toBe(
      'This service does not accept Lakeside University.',
    );
    await page.getByRole('combobox').fill('lakeside');
    await page.getByRole('option', { name: /Not accepted here/ }).waitFor();
    await page.keyboard.press('Enter');
    await expectAccessible(page);
    expect(await chosen(page)).toEqual([]);
  });

  test('browsing loads its code when it is opened, and works by keyboard at 320 px', async () => {
    const page = await site.show({ source, browse: true, country: 'CH' }, PHONE);
    const loads = () => site.requests.filter(({ path }) => path.includes('countries')).length;
    await page.getByRole('button', { name: 'Browse by country' }).waitFor();
    expect(loads()).toBe(0);
    await page.getByRole('button', { name: 'Browse by country' }).press('Enter');
    await page.locator('.idphint-country').first().waitFor();
    expect(loads()).toBe(1);

    await page.keyboard.press('Tab');
    expect(await focused(page)).toBe('Switzerland 1');
    await page.keyboard.type('un\n');
    await page.getByRole('button', { name: 'Show more' }).press('Enter');
    await expect.poll(() => focused(page)).toMatch(/School 150/);
    await expectAccessible(page);
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Enter');
    await expect.poll(() => chosen(page)).toEqual(['https://idp.school51.example']);
  });

  test("a country's focus ring stays clear of its count", async () => {
    const page = await site.show({ source, browse: true, country: 'CH' }, PHONE);
    await page.getByRole('button', { name: 'Browse by country' }).click();
    const country = page.getByRole('button', { name: 'Switzerland 1' });
    await country.waitFor();
    const ring = await country.boundingBox();
    const count = await country.getByText('1').boundingBox();
    expect(ring.x + ring.width - (count.x + count.width)).toBeGreaterThan(4);
  });

  test('browsing whose code is missing says so, and the search goes on', async () => {
    site.intercept = ({ pathname }) => (pathname.includes('countries') ? { status: 404 } : undefined);
    const page = await site.show({ source, browse: true });
    await page.getByRole('button', { name: 'Browse by country' }).click();
    expect(await textOf(page.getByRole('alert'))).toBe('A part of this page did not load.');
    await page.getByRole('combobox').fill('lakeside');
    await page.getByRole('option', { selected: true }).click();
    await expect.poll(() => chosen(page)).toEqual([LAKE]);
  });
});
