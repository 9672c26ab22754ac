import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { textOf, withBrowser } from '../support/browser';
import { withScratch } from '../support/command';
import { blockIn } from '../support/page';
import { newCertificate } from '../support/xmlsec';
import { buildAndServe, createApp, run, writeFiles } from './app';

const open = withBrowser();
const scratch = withScratch();

const LAKE = 'https://idp.lake.example/saml';
const PEAK = 'https://idp.peak.example/saml';
const providers = [
  { id: LAKE, name: { en: 'Lakeside University', de: 'Universität am See' } },
  { id: PEAK, name: { en: 'University of the Peaks', de: 'Universität der Gipfel' } },
];

/** Searches, takes the second result by keyboard, and gives what the SP was asked for. */
async function pickSecond(page, text) {
  await page.getByRole('combobox').fill(text);
  await page.locator('[role=option][aria-selected=true]').waitFor();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  return textOf(page.locator('h1'));
}

async function checkThemedPage(dir, asInstalled = (code) => code) {
  writeFiles(dir, {
    'providers.json': providers,
    'src/login.tsx': asInstalled(blockIn('README.md', 'themed page')),
    'src/theme.css': blockIn('README.md', 'theme'),
    'src/css.d.ts': "declare module '*/theme.css';",
  });
  expect(
    await run(dir, 'npx', '--no', 'idphint', 'feed', 'providers.json', '--out', 'public/feed'),
  ).toContain('Kept 2 providers');
  const origin = await buildAndServe(dir);
  const page = await open(origin);
  expect(await textOf(page.getByRole('option').last())).toContain('Universität der Gipfel');
  expect(await textOf(page.getByRole('heading'))).toBe('Wählen Sie Ihre Einrichtung');
  const background = await page
    .locator('.idphint')
    .evaluate((node) => getComputedStyle(node).backgroundColor);
  expect(background).toBe('rgb(251, 246, 234)');
  expect(await pickSecond(page, 'universitaet')).toBe(LAKE);

  const link = await run(dir, 'npx', '--no', 'idphint', 'link', `${origin}/`, PEAK);
  expect(await textOf((await open(link.trim())).locator('h1'))).toBe(PEAK);
}

let tarballs;
beforeAll(async () => {
  await run('.', 'npm', 'run', 'tarballs');
  tarballs = readdirSync('tarballs').map((name) => resolve('tarballs', name));
});

test.each([18, 19])("the README's examples work from the tarballs, on React %i", async (react) => {
  const dir = scratch();
  await createApp(dir, react, tarballs);
  writeFiles(dir, {
    'public/providers.json': providers,
    'src/login.tsx': blockIn('README.md', 'five lines'),
  });
  expect(await pickSecond(await open(await buildAndServe(dir)), 'univ')).toBe(LAKE);
  await checkThemedPage(dir);
});

test('an install from git gives the single package idphint', async () => {
  const dir = scratch();
  await createApp(dir, 19, [`git+file://${process.cwd()}`]);
  await checkThemedPage(dir, (code) => code.replaceAll('@idphint/', 'idphint/'));

  // XML takes the lazy reader and saxes, and --cert takes the worker and libxml2.
  const feed = resolve('packages/core/src/feed/fixtures/aggregate.xml');
  const compile = (...flags) => run(dir, 'npx', '--no', 'idphint', 'feed', feed, '--out', 'xml', ...flags);
  expect(await compile()).toMatch(/Kept [1-9]/);
  const { cert } = newCertificate(scratch());
  await expect(compile('--cert', cert)).rejects.toThrow(/no signature|SignedInfo/);
});
