import { addHints } from '@idphint/core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { chain, LAKE, OASIS, PEAK, providers, PROXY } from '../packages/react/src/testing/providers';
import { textOf, withBrowser } from './support/browser';
import { serve } from './support/http';
import { buildPage } from './support/page';

// An app with two services, under each router. The route /mail is lazy, and arrives when `window.arrive` is called.

const APP = `
  import { IdpPicker } from '@idphint/react';
  import * as tanstack from '@tanstack/react-router';
  import { NuqsAdapter } from 'nuqs/adapters/react';
  import { useQueryState } from 'nuqs';
  import { lazy, StrictMode, Suspense, useState } from 'react';
  import * as rr from 'react-router';

  const { providers, app, hinted } = given;
  const arrived = new Promise((resolve) => (window.arrive = resolve));
  const Login = ({ name, ...props }) => (
    <IdpPicker id={name} source={providers} onSelect={({ provider }) => void logins.push([name, provider.id])} {...props} />
  );
  const lazily = (Mail) => lazy(() => arrived.then(() => ({ default: Mail })));

  function reactRouter(useGiven) {
    const Wiki = () => <><rr.Link to={hinted}>Mail</rr.Link><Login name="wiki" location={useGiven()} /></>;
    const Mail = lazily(() => <Login name="mail" location={useGiven()} />);
    return () => <rr.BrowserRouter><Suspense><rr.Routes>
      <rr.Route path="/wiki" element={<Wiki />} /><rr.Route path="/mail" element={<Mail />} />
    </rr.Routes></Suspense></rr.BrowserRouter>;
  }

  function tanstackRouter(useGiven) {
    const root = tanstack.createRootRoute();
    const route = (path, component, loader) => tanstack.createRoute({ getParentRoute: () => root, path, component, loader });
    function Wiki() {
      const { history } = tanstack.useRouter();
      return <><a href="#" onClick={(event) => { event.preventDefault(); history.push(hinted); }}>Mail</a>
        <Login name="wiki" location={useGiven()} /></>;
    }
    const Mail = () => <Login name="mail" location={useGiven()} />;
    const routeTree = root.addChildren([route('/wiki', Wiki), route('/mail', Mail, () => arrived)]);
    const router = tanstack.createRouter({ routeTree });
    return () => <tanstack.RouterProvider router={router} />;
  }

  const controlled = (useText) => function Controlled() {
    const [query, onQueryChange] = useText();
    return <Login name="search" {...{ query, onQueryChange }} />;
  };
  function useParam() {
    const [params, setParams] = rr.useSearchParams();
    return [params.get('q') ?? '', (q) => setParams({ q }, { replace: true })];
  }
  const [WithNuqs, WithParams] = [controlled(() => useQueryState('q', { defaultValue: '' })), controlled(useParam)];

  const App = {
    'React Router': () => reactRouter(() => undefined),
    'React Router with its location': () => reactRouter(rr.useLocation),
    'TanStack Router': () => tanstackRouter(() => undefined),
    'TanStack Router with its location': () => tanstackRouter(tanstack.useLocation),
    'no control': () => () => <Login name="search" />,
    useState: () => controlled(() => useState('')),
    nuqs: () => () => <NuqsAdapter><WithNuqs /></NuqsAdapter>,
    'search parameters': () => {
      const router = rr.createBrowserRouter([
        { path: '*', Component: WithParams, HydrateFallback: () => null, loader: () => new Promise((resolve) => setTimeout(resolve, 50)) },
      ]);
      return () => <rr.RouterProvider router={router} />;
    },
  }[app]();
  export const Page = () => <StrictMode><App /></StrictMode>;`;

const open = withBrowser();
let site;
beforeAll(async () => {
  const files = await buildPage(APP);
  site = await serve(({ pathname }) => files.get(pathname.slice(1)) ?? files.get('index.html'));
});
afterAll(() => site?.close());

async function visit(app, hinted) {
  const page = await open();
  await page.addInitScript((given) => Object.assign(window, { given, logins: [] }), {
    providers,
    app,
    hinted,
  });
  await page.goto(`${site.origin}/wiki`);
  return page;
}

describe.each([
  'React Router',
  'React Router with its location',
  'TanStack Router',
  'TanStack Router with its location',
])('%s', (app) => {
  async function goToMail(hints) {
    const page = await visit(app, addHints('/mail', hints));
    await page.getByRole('link', { name: 'Mail' }).click();
    await page.waitForURL(/mail/);
    await page.evaluate(() => new Promise(requestAnimationFrame).then(window.arrive));
    await page.locator('#mail').waitFor();
    return page;
  }

  test("a link to a lazy route starts that route's login, and not the one that is still mounted", async () => {
    const page = await goToMail([LAKE]);
    await expect.poll(() => page.evaluate(() => window.logins)).toEqual([['mail', LAKE]]);
  });

  test('a list of hints that starts with a chain is read as it was written', async () => {
    const page = await goToMail([chain(PROXY, OASIS), PEAK]);
    expect(await textOf(page.locator('#mail .idphint-shortlist'))).toMatch(
      /Oasis.* via Science Commons.*Highpeak/,
    );
  });
});

describe.each(['no control', 'useState', 'nuqs', 'search parameters'])('the search box with %s', (app) => {
  test('keeps its caret', async () => {
    const page = await visit(app);
    await page.getByRole('combobox').pressSequentially('side');
    await page.keyboard.press('Home');
    await page.keyboard.type('lake');
    await page.getByRole('option', { name: /Lakeside/, selected: true }).waitFor();
    await page.keyboard.type('-');
    expect(await page.getByRole('combobox').inputValue()).toBe('lake-side');
  });

  test('lets an input method compose', async () => {
    const page = await visit(app);
    await page.getByRole('combobox').focus();
    const keyboard = await page.context().newCDPSession(page);
    for (const text of ['k', 'こ', 'こう', 'こうほう'])
      await keyboard.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      });
    await keyboard.send('Input.insertText', { text: '高峰' });
    await page.getByRole('option', { name: /Highpeak/, selected: true }).waitFor();
    expect(await page.getByRole('combobox').inputValue()).toBe('高峰');
  });
});
