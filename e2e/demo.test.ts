import { spawnSync } from 'node:child_process';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { textOf, withBrowser } from './support/browser';
import { startDemo } from './support/process';

const open = withBrowser();
let demo;
beforeAll(async () => (demo = await startDemo()));
afterAll(() => demo?.stop());

const LAKESIDE = 'Lakeside University';
const HIGHPEAK = 'Highpeak Institute of Technology';

async function follow(title) {
  const page = await open(demo.url);
  await page.getByRole('link', { name: title }).click();
  return page;
}

async function signIn(page) {
  await page.getByLabel('User name').fill('ada');
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('heading', { name: 'Signed in as ada' }).waitFor();
  return textOf(page.getByText(/^Through/));
}

const search = async (page, text) => {
  await page.getByRole('combobox', { name: /Institution/ }).fill(text);
  await page.locator('[role=option][aria-selected=true]').waitFor();
  await page.keyboard.press('Enter');
};

test('the front page shows how each link was read', async () => {
  const page = await open(demo.url);
  await expect
    .poll(() => page.locator('.reading').allInnerTexts(), { timeout: 20_000 })
    .toEqual([
      `single ${LAKESIDE}`,
      `several ${HIGHPEAK}, ${LAKESIDE}`,
      `single Science Commons → ${HIGHPEAK}`,
      'single Science Commons',
      'none',
      `single ${HIGHPEAK}`,
      'unknown',
      'none',
      'none',
    ]);
});

test('one hint signs in with no question', async () => {
  expect(await signIn(await follow('One institution'))).toBe(`Through ${LAKESIDE}.`);
});

test('a list offers its providers', async () => {
  const page = await follow('A short list');
  await page.getByRole('button', { name: HIGHPEAK }).click();
  expect(await signIn(page)).toBe(`Through ${HIGHPEAK}.`);
});

test('a chain passes the proxy with no picker, and so does a new login at the same place', async () => {
  const page = await follow('A chain through a proxy');
  expect(await signIn(page)).toBe(`Through ${HIGHPEAK}, via Science Commons.`);
  await page.getByRole('button', { name: 'Sign in again' }).click();
  expect(await signIn(page)).toBe(`Through ${HIGHPEAK}, via Science Commons.`);
});

test('a proxy without a further hint asks by itself', async () => {
  const page = await follow('Only the proxy');
  await page.getByRole('link', { name: LAKESIDE }).click();
  expect(await signIn(page)).toBe(`Through ${LAKESIDE}, via Science Commons.`);
});

test('a service hints its own choice to the proxy', async () => {
  const page = await follow('The service adds the hint');
  await search(page, 'lake');
  expect(await signIn(page)).toBe(`Through ${LAKESIDE}, via Science Commons.`);
});

test('a hint that is encoded twice signs in', async () => {
  expect(await signIn(await follow('A sloppy link'))).toBe(`Through ${HIGHPEAK}.`);
});

test('an unknown hint gets a sentence and the search', async () => {
  const page = await follow('An unknown hint');
  expect(await textOf(page.locator('.idphint-notice'))).toContain('not available here');
  await search(page, 'ada@mail.highpeak.example');
  expect(await signIn(page)).toBe(`Through ${HIGHPEAK}.`);
});

test('without a hint a search signs in, and the choice is remembered', async () => {
  const page = await follow('No hint');
  await search(page, 'universitaet see');
  expect(await signIn(page)).toBe(`Through ${LAKESIDE}.`);
  await page.goto(demo.url);
  await page.getByRole('button', { name: `Access through ${LAKESIDE}` }).click();
  expect(await signIn(page)).toBe(`Through ${LAKESIDE}.`);
});

test('the discovery page names the service and answers it', async () => {
  const page = await follow('As a discovery service');
  await page.getByText('to continue to Lab Notebook').waitFor();
  await search(page, 'hit');
  expect(await signIn(page)).toBe(`Through ${HIGHPEAK}.`);
});

test('the switches change theme and language', async () => {
  const page = await open(`${demo.url}/login`);
  await page.getByLabel('Theme').selectOption('poster');
  await page.getByLabel('Language').selectOption('de');
  await page.getByRole('option', { name: 'Universität am See' }).waitFor();
  const background = await page
    .locator('.idphint')
    .evaluate((card) => getComputedStyle(card).backgroundColor);
  expect(background).toBe('rgb(255, 225, 74)');
});

test('on a busy port, and with --feed, a choice is shown and the page stays', async () => {
  const feed = 'packages/core/src/feed/fixtures/aggregate.xml';
  const second = await startDemo('--port', new URL(demo.url).port, '--feed', feed);
  try {
    expect(second.output()).toContain('is busy');
    const page = await open(`${second.url}/login`);
    await search(page, 'seestadt');
    await page.getByRole('heading', { name: 'You would now sign in at Lake City University' }).waitFor();
    expect(page.url()).toBe(`${second.url}/login`);
  } finally {
    await second.stop();
  }
});

test('a feed that cannot be read ends the demo with the cause', () => {
  const args = ['tsx', 'apps/demo/server/main.ts', '--port', '0', '--feed', 'apps/demo/index.html'];
  const { status, stderr } = spawnSync('npx', args, { encoding: 'utf8' });
  expect([status, stderr]).toEqual([1, expect.stringContaining('is an HTML page')]);
});
