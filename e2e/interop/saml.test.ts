import { addHints, filterNotes, urlSource } from '@idphint/core';
import { chmodSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { DS, inDays, MD } from '../support/aggregate';
import { shownIn, textOf, withBrowser } from '../support/browser';
import { idphint, withScratch } from '../support/command';
import { launchFirefox } from '../support/firefox';
import { serve } from '../support/http';
import { remembering } from '../support/kits';
import { buildPage } from '../support/page';
import { withStops } from '../support/process';
import { newCertificate, signatureTemplate, signWithXmlsec } from '../support/xmlsec';
import { writeFiles } from '../support/files';
import { freeOrigin } from '../support/ports';
import { recipe } from './setup';
import { startShibboleth } from './shibboleth';
import { idpId, startIdp, startSp } from './simplesamlphp';

const scratch = withScratch();
const open = withBrowser();
const [idp, sp, app] = [await freeOrigin(), await freeOrigin(), await freeOrigin()];
const IDP = idpId(idp);

const CATEGORY = 'http://macedir.org/entity-category';
const HIDDEN = 'http://refeds.org/category/hide-from-discovery';
const ASSURANCE = 'urn:oasis:names:tc:SAML:attribute:assurance-certification';
const DISCOVERY = 'urn:oasis:names:tc:SAML:profiles:SSO:idp-discovery-protocol';
const SIRTFI = 'https://refeds.org/sirtfi';

const group = (inner) =>
  `<EntitiesDescriptor ${MD} xmlns:ds="${DS}" ID="root" validUntil="${inDays(7)}">${inner}</EntitiesDescriptor>`;

const tagged = (entity, name, value) =>
  entity.replace(
    '>',
    `><md:Extensions><EntityAttributes xmlns="urn:oasis:names:tc:SAML:metadata:attribute">
      <Attribute xmlns="urn:oasis:names:tc:SAML:2.0:assertion" Name="${name}"
        NameFormat="urn:oasis:names:tc:SAML:2.0:attrname-format:uri"><AttributeValue>${value}</AttributeValue></Attribute>
    </EntityAttributes></md:Extensions>`,
  );

const organization = (name) =>
  `<md:Organization><md:OrganizationName xml:lang="en">${name}</md:OrganizationName>
    <md:OrganizationDisplayName xml:lang="en">${name}</md:OrganizationDisplayName>
    <md:OrganizationURL xml:lang="en">https://old.example/</md:OrganizationURL></md:Organization>`;

const PROFILES = {
  secure: { strict: true, entities: [{ match: 'assurance_certification', select: SIRTFI, include: true }] },
  partners: { strict: true, entity: [{ entity_id: 'urn:example:other', include: true }] },
};

/** The SP as its federation lists it, with its trust profiles. */
const listedService = () =>
  tagged(
    `<md:EntityDescriptor xmlns:md="urn:oasis:names:tc:SAML:2.0:metadata" entityID="urn:example:shibboleth">
      <md:SPSSODescriptor protocolSupportEnumeration="urn:oasis:names:tc:SAML:2.0:protocol"><md:Extensions>
        ${['ProfileLogin', 'DefaultLogin'].map((path, index) => `<DiscoveryResponse xmlns="${DISCOVERY}" Binding="${DISCOVERY}" Location="${sp}/Shibboleth.sso/${path}" index="${index}"/>`).join('')}
      </md:Extensions></md:SPSSODescriptor></md:EntityDescriptor>`,
    'https://refeds.org/entity-selection-profile',
    btoa(JSON.stringify({ profiles: PROFILES })),
  );

const initiator = (path, discovery) =>
  `<SessionInitiator type="Chaining" Location="${path}">
    <SessionInitiator type="SAML2"/><SessionInitiator type="SAMLDS" URL="${sp}${discovery}"/>
  </SessionInitiator>`;

const stopLater = withStops();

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
  const copy = (id, name) =>
    entity
      .replace(`entityID="${IDP}"`, `entityID="${id}"`)
      .replace('Lakeside University', name)
      .replace('Universität am See', name);
  const other = copy('urn:example:other', 'Other College');
  const metadata = group(entity + other);

  const nameless = copy('urn:example:old', '')
    .replace(/<md:Extensions>[^]*?<\/md:Extensions>/, '')
    .replace('</md:IDPSSODescriptor>', `$&${organization('Old School')}`);
  const hidden = tagged(copy('urn:example:hidden', 'Hidden Lab'), CATEGORY, HIDDEN);
  const members = tagged(entity, ASSURANCE, SIRTFI) + other + nameless + hidden;
  const signed = scratch('.xml');
  signWithXmlsec(group(signatureTemplate() + members), signer, signed);
  const federation = await serve(() => readFileSync(signed));
  stopLater({ stop: federation.close });

  const dir = scratch();
  const block = (name) =>
    recipe(`shibboleth ${name}`, { sp, federation: federation.origin }, 'docs/shibboleth.md');
  for (const [folder, name] of Object.entries({ discovery: 'page', login: 'handoff', sirtfi: 'filter' }))
    writeFiles(`${dir}/www/${folder}`, await buildPage(block(name), `/${folder}/`));
  const shibboleth = {
    handlers:
      block('config') +
      initiator('/SiteLogin', '/site/') +
      initiator('/ProfileLogin', '/profiled/?trustProfile=secure') +
      initiator('/DefaultLogin', '/profiled/'),
    metadataProviders: `${block('metadata')}<MetadataProvider type="XML" path="/etc/shibboleth/plain.xml"/>`,
    files: {
      'federation.crt': readFileSync(signer.cert),
      'plain.xml': group(tagged(copy('urn:example:untagged', 'Untagged Lab'), CATEGORY, HIDDEN)),
    },
  };
  const siteFlags = ['--cert', signer.cert, '--strict', '--allow-return', '/Shibboleth.sso/SiteLogin'];
  expect((await idphint('site', signed, ...siteFlags, '--out', `${dir}/www/site`)).stderr).toBe('');
  const withService = scratch('.xml');
  signWithXmlsec(group(signatureTemplate() + members + listedService()), signer, withService);
  const profiled = await idphint(
    ...['site', withService, '--cert', signer.cert, '--strict', '--out', `${dir}/www/profiled`],
    ...['--default-profile', 'urn:example:shibboleth=partners', '--unavailable', 'explain'],
  );
  expect(profiled.stderr).toBe('');
  await startShibboleth(dir, sp, shibboleth, stopLater);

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
  await page.locator('.idphint-input').fill('universitaet see');
  await page.locator('[data-highlighted]').click();
}

async function enterPassword(page) {
  await page.locator('#username').fill('ada');
  await page.locator('#password').fill('secret');
  await page.keyboard.press('Enter');
}

const greeting = (page) => textOf(page.getByRole('heading', { name: /^Signed in/ }));
const WANTED = `${sp}/protected/?page=1`;
const login = `${sp}/Shibboleth.sso/Login?target=${encodeURIComponent(WANTED)}`;
const siteLogin = login.replace('/Login', '/SiteLogin');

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

  test('with an unedited idphint site, by search and by a hint', async () => {
    const page = await open(siteLogin);
    await page.locator('.idphint-input').waitFor();
    expect(new URL(page.url()).pathname).toBe('/site/');
    await search(page);
    await enterPassword(page);
    expect([await greeting(page), page.url()]).toEqual(['Signed in as ada', WANTED]);

    const hinted = await open(addHints(siteLogin, [IDP]));
    await enterPassword(hinted);
    expect([await greeting(hinted), hinted.url()]).toEqual(['Signed in as ada', WANTED]);
  });

  test.each([
    ['React', WANTED, ''],
    ["the site's custom element", siteLogin, 'idp-discovery >>> '],
  ])('in Firefox, with %s', async (_, url, scope) => {
    const browser = await launchFirefox();
    const page = await browser.newPage();
    await page.goto(url);
    await (await shownIn(page, `${scope}[role=combobox]`)).type('lakes');
    await (await shownIn(page, `${scope}[aria-selected=true]`)).click();
    await (await shownIn(page, '#username')).type('ada');
    await page.type('#password', 'secret');
    await page.keyboard.press('Enter');
    await expect
      .poll(() => page.evaluate(() => document.body.innerText), { timeout: 30_000 })
      .toBe('Signed in as ada');
  });
});

describe('Shibboleth SP through a site that reads its trust profiles', () => {
  const byName = login.replace('/Login', '/ProfileLogin');
  const byDefault = login.replace('/Login', '/DefaultLogin');

  test('the profile that it names refuses one provider, and signs in at another', async () => {
    const page = await open(byName);
    await page.locator('.idphint-input').fill('other college');
    await page.getByRole('option', { name: /Other College.*Not accepted here/ }).click({ force: true });
    await page.getByText('This service does not accept Other College.').first().waitFor();
    expect(new URL(page.url()).pathname).toBe('/profiled/');

    await search(page);
    await enterPassword(page);
    expect([await greeting(page), page.url()]).toEqual(['Signed in as ada', WANTED]);
  });

  test('a hint within that profile signs in', async () => {
    const page = await open(addHints(byName, [IDP]));
    await enterPassword(page);
    expect([await greeting(page), page.url()]).toEqual(['Signed in as ada', WANTED]);
  });

  test("where it names none, the operator's default stops the same hint", async () => {
    const page = await open(addHints(byDefault, [IDP]));
    await page.getByText('This service does not accept Lakeside University.').first().waitFor();
    expect(new URL(page.url()).pathname).toBe('/profiled/');
  });

  test('a passive request gets the remembered provider only within the profile', async () => {
    async function answerTo(url) {
      const page = await open();
      await remembering(IDP)(page);
      const answer = page.waitForRequest(/Shibboleth\.sso\/\w+\?SAMLDS=1/);
      await page.goto(`${url}&isPassive=true`, { waitUntil: 'commit' });
      return new URL((await answer).url()).searchParams.get('entityID');
    }
    expect([await answerTo(byDefault), await answerTo(byName)]).toEqual([null, IDP]);
  });
});

describe("the Shibboleth SP's list", () => {
  async function offered(path) {
    const page = await open(`${sp}${path}`);
    await page.getByText('Lakeside University').waitFor();
    const text = await textOf(page.getByRole('main'));
    return text.match(/Lakeside University|Other College|Old School|\w+ Lab/g).sort();
  }

  test('names every provider, and hides one only where tagsInFeed is set', async () => {
    expect(await offered('/login/')).toEqual([
      'Lakeside University',
      'Old School',
      'Other College',
      'Untagged Lab',
    ]);
  });

  test('still lets a hint reach a hidden provider', async () => {
    const page = await open();
    const started = page.waitForRequest(/Shibboleth.sso\/Login\?.*entityID=urn%3Aexample%3Ahidden/);
    await page.goto(addHints(`${sp}/login/`, ['urn:example:hidden']), { waitUntil: 'commit' });
    expect((await (await started).response()).headers().location).toContain(`${idp}/saml2/idp/SSOService`);
  });

  test('can be filtered by assurance, and gets a note where tagsInFeed is missing', async () => {
    expect(await offered('/sirtfi/')).toEqual(['Lakeside University']);
    const { providers } = await urlSource(`${sp}/Shibboleth.sso/DiscoFeed`).list();
    const untagged = providers.filter(({ id }) => id === 'urn:example:untagged');
    const filter = { exclude: { category: HIDDEN } };
    expect([filterNotes(providers, filter), filterNotes(untagged, filter)]).toEqual([
      [],
      [{ code: 'filter-unmet', message: expect.stringContaining('tagsInFeed') }],
    ]);
  });
});

test('SimpleSAMLphp SP to SimpleSAMLphp IdP, by search', async () => {
  const page = await open(`${app}/module.php/core/authenticate.php?as=sp`);
  await search(page);
  await enterPassword(page);
  expect(await textOf(page.locator('td.attrvalue').first())).toBe('ada');
  expect(page.url()).toContain(app);
});
