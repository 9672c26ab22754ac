import { addHints, compileFeed, readFeed } from '@idphint/core';
import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { arrivalAt, bundle, choose, loginOf, PEAK, reactApp, recipe, serveSite } from './app';

const open = withBrowser();

test('a proxy is hinted the choice, and the same one for a new login', async () => {
  const { origin } = await serveSite(await reactApp(recipe('recipes', 'behind a proxy'), 'Login'));
  const page = await open(origin);
  await choose(page, 'peak', PEAK.name);
  expect(await arrivalAt(page, '/oidc/start')).toEqual({ idphint: PEAK.id });

  await page.goto(origin);
  await page.getByRole('combobox').waitFor();
  await page.evaluate(() => window.recipe.signInAgain());
  expect(await arrivalAt(page, '/oidc/start')).toEqual({ prompt: 'login', idphint: PEAK.id });
});

test('a hint is followed without the app, which loads when the same link comes back', async () => {
  const app = "document.getElementById('root').textContent = 'The app';";
  const files = await bundle(recipe('recipes', 'follow first'), { './app': app });
  for (const [path, text] of compileFeed(await readFeed(JSON.stringify([PEAK]))))
    files.set(`/feed/${path}`, text);
  const { origin, requests } = await serveSite(files);
  const hasLoadedApp = () => requests.some(({ path }) => path.startsWith('/app'));

  const page = await open(addHints(origin, [PEAK.id]));
  expect((await loginOf(page)).entityID).toBe(PEAK.id);
  expect(hasLoadedApp()).toBe(false);
  await page.goto(addHints(origin, [PEAK.id]));
  await page.getByText('The app').waitFor();
  expect(hasLoadedApp()).toBe(true);
});
