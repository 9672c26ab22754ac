import { execFile } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { chain, LAKE, link, OASIS, PEAK, providers, PROXY } from '../../packages/react/src/testing/providers';
import { textOf, withBrowser } from '../support/browser';
import { idphint } from '../support/command';
import { fileIn, serve } from '../support/http';
import { remembering } from '../support/kits';
import { buildPage } from '../support/page';
import second from './807be3d.json';
import first from './b7d7ac2.json';

// Each JSON file lists what a release offered. It never changes, and today's build must offer all of it.

const RELEASES = Object.entries({ b7d7ac2: first, '807be3d': second });

const words = (text) => text.split(' ').filter(Boolean);
const missing = (text, found) => words(text).filter((name) => !found.includes(name));

/** A locale as somebody wrote it for a release. */
const localeOf = (released) => ({
  lang: 'eo',
  dir: 'ltr',
  messages: Object.fromEntries(
    words(released.messages).map((key) => [
      key,
      ['results', 'more'].includes(key) ? { other: `[${key}]` } : `[${key}]`,
    ]),
  ),
});

test.each(RELEASES)(
  'a program that names every export, field, part and note code of %s, and has a locale of its own, type-checks',
  async (name, released) => {
    const quoted = (text) => JSON.stringify(words(text));
    const typeNamed = (type) =>
      type + Object.values(released.exports).findIndex(({ types }) => words(types).includes(type));
    const program = [
      ...Object.entries(released.exports).flatMap(([from, { values, types }], i) => [
        `import * as entry${i} from '${from}';`,
        `export const values${i}: (keyof typeof entry${i})[] = ${quoted(values)};`,
        ...words(types).map((type) => `import type { ${type} as ${type}${i} } from '${from}';`),
      ]),
      ...Object.entries(released.props).map(
        ([type, names]) => `export const of${type}: (keyof ${typeNamed(type)})[] = ${quoted(names)};`,
      ),
      `import { Picker } from '@idphint/react';`,
      `export const parts: (keyof typeof Picker)[] = ${quoted(released.parts)};`,
      `export const codes: ${typeNamed('NoteCode')}[] = ${quoted(released.noteCodes)};`,
      `export const locale: ${typeNamed('Locale')} = ${JSON.stringify(localeOf(released))};`,
    ];
    // The recipes' folder is where the packages' builds resolve.
    const dir = `e2e/recipes/.cache/released-${name}`;
    const compilerOptions = { strict: true, noEmit: true, module: 'preserve', skipLibCheck: true, types: [] };
    mkdirSync(dir, { recursive: true });
    writeFileSync(`${dir}/program.ts`, program.join('\n'));
    writeFileSync(`${dir}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['program.ts'] }));
    const outcome = await new Promise((resolve) =>
      execFile('npx', ['tsc', '-p', dir], (error, stdout) => resolve([error?.code, stdout])),
    );
    expect(outcome).toEqual([undefined, '']);
  },
);

test.each(RELEASES.flatMap(([name, { flags }]) => Object.entries(flags).map((entry) => [name, ...entry])))(
  'every flag of %s is known to idphint %s',
  async (_, command, flags) => {
    // Options are read in order, so an unknown one is named before the one that ends the line.
    const { stderr } = await idphint(command, ...words(flags).flatMap((flag) => [flag, 'value']), '--last');
    expect(stderr).toContain("Unknown option '--last'");
  },
);

test('the stylesheet reads every variable', () => {
  const read = readFileSync('packages/react/dist/styles.css', 'utf8').match(/(?<=var\()--idphint-[\w-]+/g);
  expect(missing(`${first.variables} ${second.variables}`, read)).toEqual([]);
});

const PAGE = `
  import { IdpHintError, mergeSources } from '@idphint/core';
  import { DiscoveryService, HintLinkBuilder, IdpButton, IdpPicker } from '@idphint/react';
  const { providers, links, locale } = given;
  const never = () => new Promise(() => {});
  const failing = { key: 'failing', list: () => Promise.reject(new IdpHintError('source-unavailable', '503')) };
  const services = [{ id: 'urn:wiki', name: 'Wiki', returnUrls: ['https://wiki.example/'] }];
  const Picker = (props) => <IdpPicker source={providers} location="" onSelect={never} onError={() => {}} {...props} />;
  export const Page = () => <>
    <Picker id="own" locale={locale} skipDays={1} suggested={['${OASIS}']} colorScheme="light" />
    <Picker defaultQuery="univ" pageSize={1} colorScheme="dark" isolate />
    <Picker id="held" defaultQuery="lake" source={{ key: 'never', list: never }} />
    <Picker defaultQuery="qwxzj" />
    <Picker location={links.one} />
    <Picker location={links.chain} onSelect={() => Promise.reject(new Error())} />
    <Picker location={links.several} />
    <Picker location={links.unknown} />
    <Picker location={links.one} source={{ key: 'never', list: never }} />
    <Picker source={failing} />
    <Picker source={partial} />
    <DiscoveryService source={providers} services={services} location="/?entityID=urn:wiki" />
    <DiscoveryService source={providers} location="/?entityID=urn:stranger" />
    <HintLinkBuilder id="builder" source={providers} defaultUrl="no address" proxySource={false} />
    <IdpButton id="button" source={providers} location="" onSelect={never} />
  </>;
  const partial = mergeSources([providers, failing]);`;

const open = withBrowser();
let site;
beforeAll(async () => {
  const files = await buildPage(PAGE);
  site = await serve(
    (url) => files.get(url.pathname.slice(1) || 'index.html') ?? fileIn('packages/elements/dist', url),
  );
});
afterAll(() => site?.close());

test('the elements read every attribute', async () => {
  const page = await open(`${site.origin}/stdin.css`);
  const observed = await page.evaluate(
    `import('/idphint.js').then(() => customElements.get('idp-picker').observedAttributes)`,
  );
  expect(missing(second.attributes, observed)).toEqual([]);
});

test('every class and data value is drawn, and English stands in for the messages that came later', async () => {
  const links = {
    one: link(LAKE),
    chain: link(chain(PROXY, PEAK)),
    several: link(LAKE, PEAK),
    unknown: link('urn:x'),
  };
  const page = await open();
  await remembering(PEAK)(page);
  await page.addInitScript((given) => Object.assign(window, { given }), {
    providers,
    links,
    locale: localeOf(first),
  });
  await page.goto(site.origin);
  expect(await textOf(page.locator('#own'))).toMatch(
    /^\[title\] .* \[remember\] Go straight there next time/,
  );
  await page.locator('#builder [role=option]').first().click();
  await page.locator('#button [aria-haspopup]').click();
  // Any further key or press would let the held Enter lapse, so it comes last.
  await page.locator('#held input[role=combobox]').dispatchEvent('keydown', { key: 'Enter' });

  const drawn = () =>
    page
      .locator('.idphint, .idphint *')
      .evaluateAll((all) =>
        all.flatMap((element) => [
          ...element.classList,
          ...[...element.attributes].map(({ name, value }) => `${name}=${value}`),
        ]),
      );
  const data = Object.entries({ ...first.data, ...second.data }).flatMap(([name, values]) =>
    values.split(' ').map((value) => `data-${name}=${value}`),
  );
  await expect
    .poll(async () => missing([first.classes, second.classes, ...data].join(' '), await drawn()))
    .toEqual([]);
});
