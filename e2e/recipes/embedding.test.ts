import { addHints } from '@idphint/core';
import { text } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { compileScript, parse } from 'vue/compiler-sfc';
import { withBrowser } from '../support/browser';
import { arrivalAt, bundle, choose, htmlPage, LAKESIDE, loginOf, PEAK, recipe, serveSite } from './app';

const open = withBrowser();
const pageOf = (name, origins) => htmlPage(recipe('embedding', name, origins));

function vueApp(name) {
  const { descriptor } = parse(recipe('embedding', name), {
    templateParseOptions: { isCustomElement: (tag) => tag.startsWith('idp-') },
  });
  const { content } = compileScript(descriptor, { id: 'recipe', inlineTemplate: true });
  const main = "import { createApp } from 'vue'; import App from 'recipe'; createApp(App).mount('#root');";
  return bundle(main, { recipe: content });
}

test('two lines of HTML start a login', async () => {
  const { origin } = await serveSite(new Map([['/', pageOf('plain html')]]));
  const page = await open(origin);
  await choose(page, 'peak', PEAK.name);
  expect(await loginOf(page)).toEqual({ entityID: PEAK.id, target: '/account' });
});

test('a form posts the hinted provider', async () => {
  const { origin } = await serveSite(new Map([['/', pageOf('plain html form')]]), (_, request) =>
    text(request),
  );
  const page = await open(addHints(origin, [PEAK.id]));
  await arrivalAt(page, '/login');
  expect(await page.innerText('body')).toBe(`provider=${encodeURIComponent(PEAK.id)}`);
});

test('Vue binds a list, a function and the event of the element', async () => {
  const page = await open((await serveSite(await vueApp('vue element'))).origin);
  const logged = page.waitForEvent('console', (message) => message.text() === LAKESIDE.id);
  await page.getByRole('button', { name: LAKESIDE.name }).click();
  await logged;
  expect(await loginOf(page)).toEqual({ entityID: LAKESIDE.id, target: '/account' });
});

test('Vue draws the store: a short list, and from there the search', async () => {
  const { origin } = await serveSite(await vueApp('vue store'));
  const page = await open(addHints(origin, [PEAK.id, LAKESIDE.id]));
  const buttons = () => page.getByRole('button').allInnerTexts();
  await expect.poll(buttons).toEqual([PEAK.name, LAKESIDE.name, 'Another institution']);
  await page.getByRole('button', { name: 'Another institution' }).click();
  await page.getByLabel('Your institution').fill('lakesid');
  await expect.poll(buttons).toEqual([LAKESIDE.name]);
  await page.getByRole('button').click();
  expect(await loginOf(page)).toEqual({ entityID: LAKESIDE.id, target: '/account' });
});

test('from a sandboxed frame on another site, a hint takes the whole window to the login', async () => {
  const sp = await serveSite(new Map([['/picker.html', pageOf('framed page')]]));
  const sandbox = 'sandbox="allow-scripts allow-same-origin allow-top-navigation-by-user-activation"';
  const around = pageOf('frame', { sp: sp.origin })
    .replace('picker.html', (path) => addHints(path, [PEAK.id]))
    .replace('<iframe', `<iframe ${sandbox}`);
  const { origin } = await serveSite(new Map([['/', around]]));

  const page = await open(origin.replace('127.0.0.1', 'localhost'));
  await page
    .frameLocator('iframe')
    .getByRole('button', { name: `Continue with ${PEAK.name}` })
    .click();
  expect(await loginOf(page)).toEqual({ entityID: PEAK.id, target: '/account' });
  expect(new URL(page.url()).origin).toBe(sp.origin);
});
