import { expect, test } from 'vitest';
import { withBrowser } from '../support/browser';
import { choose, htmlPage, LAKESIDE, loginOf, PEAK, recipe, serveSite } from './app';

const open = withBrowser();
const siteFor = (name) => serveSite(new Map([['/', htmlPage(recipe('migrating', name))]]));

test('the page that replaces the EDS offers the choice in its cookie, and answers the SP', async () => {
  const { origin } = await siteFor('from eds');
  const page = await open();
  await page
    .context()
    .addCookies([{ name: '_saml_idp', value: encodeURIComponent(btoa(PEAK.id)), url: origin }]);
  const request = { entityID: 'urn:example:sp', return: `${origin}/Shibboleth.sso/Login?SAMLDS=1` };
  await page.goto(`${origin}/?${new URLSearchParams(request)}`);
  await page.locator('.idphint-remembered').getByText(PEAK.name).click();
  expect(await loginOf(page)).toEqual({ SAMLDS: '1', entityID: PEAK.id });
});

test('the page that replaces the Embedded WAYF suggests a provider', async () => {
  const page = await open((await siteFor('from switchwayf')).origin);
  await page.locator('.idphint-suggested').getByText(LAKESIDE.name).click();
  expect(await loginOf(page)).toEqual({ entityID: LAKESIDE.id, target: '/courses' });
});

test("the button that replaces SeamlessAccess's keeps the target of its URL, and then names the choice", async () => {
  const { origin } = await siteFor('from seamlessaccess');
  const page = await open(origin);
  await page.getByRole('button', { name: 'Access through your institution' }).click();
  await choose(page, 'peak', PEAK.name);
  expect(await loginOf(page)).toEqual({ entityID: PEAK.id, target: '/articles' });
  await page.goto(origin);
  await page.getByRole('button', { name: `Access through ${PEAK.name}` }).waitFor();
});
