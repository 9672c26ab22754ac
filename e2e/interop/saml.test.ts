import { addHints } from '@idphint/core';
import { chmodSync } from 'node:fs';
import { dirname } from 'node:path';
import puppeteer from 'puppeteer-core';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { onPath } from '../../scripts/chromium';
import { textOf, withBrowser } from '../support/browser';
import { withScratch } from '../support/command';
import { serve } from '../support/http';
import { buildPage } from '../support/page';
import { newCertificate } from '../support/xmlsec';
import { freeOrigin, recipe, writeFiles } from './setup';
import { startShibboleth } from './shibboleth';
import { idpId, startIdp, startSp } from './simplesamlphp';

const scratch = withScratch();
const open = withBrowser();
const [idp, sp, app] = [await freeOrigin(), await freeOrigin(), await freeOrigin()];
const IDP = idpId(idp);

const started = [];
const stopLater = (server) => (started.push(server), server);
afterAll(() => Promise.all(started.map((server) => server.stop())));

beforeAll(async () => {
  const signer = newCertificate(scratch());
  // Apache's workers do not run as root.
  chmodSync(dirname(signer.cert), 0o755);
  const consumers = {
    'urn:example:shibboleth': `${sp}/Shibboleth.sso/SAML2/POST`,
    'urn:example:app': `${app}/module.php/saml/sp/saml2-acs.php/sp`,
  };
  stopLater(await startIdp(scratch(), idp, signer, consumers));
  const entity = (await (await fetch(IDP)).text()).replace(/^<\?.*\?>/, '');
  const other = entity
    .replace(`entityID="${IDP}"`, 'entityID="urn:example:other"')
    .replace('Lakeside University', 'Other College')
    .replace('Universität am See', 'Andere');
  const metadata = `<EntitiesDescriptor xmlns="urn:oasis:names:tc:SAML:2.0:metadata">${entity}${other}</EntitiesDescriptor>`;

  const dir = scratch();
  writeFiles(`${dir}/www/discovery`, await buildPage(recipe('shibboleth page'), '/discovery/'));
  writeFiles(`${dir}/www/login`, await buildPage(recipe('shibboleth handoff'), '/login/'));
  await startShibboleth(dir, sp, { metadata, handlers: recipe('shibboleth config', { sp }) }, stopLater);

  const files = (await buildPage(recipe('simplesamlphp page', { app }))).set('metadata.xml', metadata);
  const ds = await serve(({ pathname }) => files.get(pathname.slice(1) || 'index.html'));
  stopLater({ stop: ds.close });
  stopLater(
    await startSp(scratch(), app, {
      idp,
      cert: signer.cert,
      config: recipe('simplesamlphp config', { ds: ds.origin }),
    }),
  );
});

async function search(page) {
  await page.getByRole('combobox').fill('universitaet see');
  await page.getByRole('option', { selected: true }).click();
}

async function enterPassword(page) {
  await page.locator('#username').fill('ada');
  await page.locator('#password').fill('secret');
  await page.keyboard.press('Enter');
}

const greeting = (page) => textOf(page.getByRole('heading', { name: /^Signed in/ }));
const WANTED = `${sp}/protected/?page=1`;
const login = `${sp}/Shibboleth.sso/Login?target=${encodeURIComponent(WANTED)}`;

describe('Shibboleth SP to SimpleSAMLphp IdP', () => {
  test('by search, and then passively at the remembered provider', async () => {
    const page = await open(WANTED);
    expect(new URL(page.url()).searchParams.get('return')).toMatch(/Login\?SAMLDS=1&target=ss%3Amem%3A\w+$/);
    await search(page);
    await enterPassword(page);
    expect([await greeting(page), page.url()]).toEqual(['Signed in as ada', WANTED]);

    await page.context().clearCookies({ name: /^_shibsession/ });
    const passive = page.waitForRequest(/\/discovery\/.*isPassive=true/);
    const asked = page.waitForRequest(/SSOService/);
    await page.goto(`${login}&isPassive=true`, { waitUntil: 'commit' });
    await Promise.all([passive, asked]);
    await page.waitForURL(WANTED);
    expect(await greeting(page)).toBe('Signed in as ada');
  });

  test('by a hint, which the SP carries along in return', async () => {
    const page = await open(addHints(login, [IDP]));
    await enterPassword(page);
    expect([await greeting(page), page.url()]).toEqual(['Signed in as ada', WANTED]);
  });

  test('a passive request without a known choice returns without a login', async () => {
    const target = `${sp}/login/?public`;
    const page = await open(`${sp}/Shibboleth.sso/Login?isPassive=true&target=${encodeURIComponent(target)}`);
    await expect.poll(() => page.url()).toBe(target);
  });

  test('by a direct handoff, which keeps the wanted page', async () => {
    const page = await open(addHints(`${sp}/login/?target=${encodeURIComponent(WANTED)}`, [IDP]));
    await enterPassword(page);
    expect([await greeting(page), page.url()]).toEqual(['Signed in as ada', WANTED]);
  });

  test('a look-alike return address gets the error page', async () => {
    const query = new URLSearchParams({
      entityID: 'urn:example:shibboleth',
      return: `${sp}/Shibboleth.sso/Login/../../login/`,
      isPassive: 'true',
    });
    const page = await open(`${sp}/discovery/?${query}`);
    expect(await textOf(page.getByRole('heading'))).toBe('This sign-in link does not work');
  });

  test('in Firefox', async () => {
    const executablePath = onPath('firefox-esr', 'firefox');
    if (!executablePath) throw new Error('Firefox is not installed.');
    // Whatever is not for loopback goes to a proxy of ours, which serves nothing.
    const sink = await serve(() => undefined);
    onTestFinished(sink.close);
    const port = Number(new URL(sink.origin).port);
    const proxy = {
      type: 1,
      http: '127.0.0.1',
      http_port: port,
      ssl: '127.0.0.1',
      ssl_port: port,
      failover_direct: false,
      allow_bypass: false,
    };
    const extraPrefsFirefox = Object.fromEntries(
      Object.entries(proxy).map(([name, value]) => [`network.proxy.${name}`, value]),
    );
    const browser = await puppeteer.launch({ browser: 'firefox', executablePath, extraPrefsFirefox });
    onTestFinished(() => browser.close());

    const page = await browser.newPage();
    await page.goto(WANTED);
    await (await page.waitForSelector('[role=combobox]')).type('lakes');
    await (await page.waitForSelector('[aria-selected=true]')).click();
    await (await page.waitForSelector('#username')).type('ada');
    await page.type('#password', 'secret');
    await page.keyboard.press('Enter');
    await expect
      .poll(() => page.evaluate(() => document.body.innerText), { timeout: 30_000 })
      .toBe('Signed in as ada');
  });
});

test('SimpleSAMLphp SP to SimpleSAMLphp IdP, by search', async () => {
  const page = await open(`${app}/module.php/core/authenticate.php?as=sp`);
  await search(page);
  await enterPassword(page);
  expect(await textOf(page.locator('td.attrvalue').first())).toBe('ada');
  expect(page.url()).toContain(app);
});
