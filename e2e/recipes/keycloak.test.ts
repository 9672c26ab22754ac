import { addHints } from '@idphint/core';
import { de } from '@idphint/react/locales/de';
import { expect, test } from 'vitest';
import { generateInstitutions } from '../../apps/demo/server/fiction/institutions';
import { withBrowser } from '../support/browser';
import { fileIn } from '../support/http';
import { arrivalAt, bundle, choose, LAKESIDE, PEAK, reactApp, recipe, serveSite } from './app';

const open = withBrowser();
const AUTHORISE = '/realms/campus/protocol/openid-connect/auth';

async function keycloakJsApp(name) {
  const keycloak = await serveSite(new Map(), ({ pathname }) => {
    // keycloak-js asks this page whether the browser has third-party cookies.
    if (pathname.endsWith('step1.html')) return "<script>parent.postMessage('unsupported', '*')</script>";
  });
  return serveSite(await reactApp(recipe('oidc', name, { keycloak: keycloak.origin }), 'Login'));
}

test('keycloak-js asks for the alias of the choice, and offers no provider that lacks one', async () => {
  const { origin } = await keycloakJsApp('keycloak-js aliases');
  const page = await open(addHints(origin, [PEAK.id]));
  await choose(page, 'lake', LAKESIDE.name);
  expect(await arrivalAt(page, AUTHORISE)).toMatchObject({ client_id: 'app', kc_idp_hint: 'lakeside' });
});

test('keycloak-js carries a hint for the proxy behind Keycloak', async () => {
  const { origin } = await keycloakJsApp('keycloak-js proxy');
  const page = await open(addHints(origin, [PEAK.id]));
  expect(await arrivalAt(page, AUTHORISE)).toMatchObject({ kc_idp_hint: 'proxy', idphint: PEAK.id });
});

const providers = generateInstitutions()
  .slice(0, 3000)
  .map(({ name }, index) => ({
    alias: `idp-${index}`,
    providerId: 'saml',
    displayName: Object.values(name).at(-1),
    loginUrl: `/realms/campus/broker/idp-${index}/login?client_id=app&session_code=a%2Bb`,
  }));

/** What Keycloakify's starter does for a preview. */
const THEME = `
  import { i18nBuilder } from 'keycloakify/login';
  import { createGetKcContextMock } from 'keycloakify/login/KcContext';
  import Template from 'keycloakify/login/Template';
  import { createRoot } from 'react-dom/client';
  import Login from 'recipe';

  const { useI18n } = i18nBuilder.build();
  const { getKcContextMock } = createGetKcContextMock({ kcContextExtension: {}, kcContextExtensionPerPage: {} });
  const overrides = { locale: { currentLanguageTag: 'de' }, social: { providers: ${JSON.stringify(providers)} } };
  const kcContext = getKcContextMock({ pageId: 'login.ftl', overrides });
  const Page = () => <Login {...useI18n({ kcContext })} {...{ kcContext, Template }} doUseDefaultCss />;
  createRoot(document.getElementById('root')).render(<Page />);`;

test('a Keycloakify page searches 3,000 providers in the language of Keycloak, and remembers the choice', async () => {
  const files = await bundle(THEME, { recipe: recipe('oidc', 'keycloakify') });
  const resources = `${import.meta.dirname}/node_modules/keycloakify/res/public`;
  const site = await serveSite(files, (url) => fileIn(resources, url));
  const wanted = providers.find(({ displayName }) => displayName === 'Universität Käsefußhafen');

  const page = await open(site.origin);
  await page.getByRole('heading', { name: de.messages.title }).waitFor();
  expect(await page.evaluate(() => getComputedStyle(document.body).fontFamily)).toContain('Open Sans');
  await choose(page, 'uni kaesefusshafen', wanted.displayName);
  await page.waitForURL(site.origin + wanted.loginUrl);

  await page.goto(site.origin);
  await page.getByRole('button', { name: wanted.displayName }).first().click();
  await page.waitForURL(site.origin + wanted.loginUrl);

  const last = providers.at(-1);
  await page.goto(`${site.origin}/?idphint=${last.alias}`);
  await page.waitForURL(site.origin + last.loginUrl);
});
