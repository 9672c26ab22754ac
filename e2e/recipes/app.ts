import { build } from 'esbuild';
import { basename } from 'node:path';
import { onTestFinished } from 'vitest';
import { fileIn, serve } from '../support/http';
import { blockIn } from '../support/page';

export const LAKESIDE = { id: 'https://idp.lake.example/saml', name: 'Lakeside University' };
export const PEAK = { id: 'https://idp.peak.example/saml', name: 'Peak Institute' };

/** A block of the manual, with loopback origins for the example hosts that are named: `{ sp: … }` for https://sp.example. */
export const recipe = (page, name, origins = {}) =>
  blockIn(`docs/${page}.md`, name).replace(/https:\/\/(\w+)\.example/g, (url, host) => origins[host] ?? url);

export const htmlPage = (body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><title>App</title>${body}`;

/** Bundles `main` against the built packages and this folder's libraries. It may import `modules` by their names. */
export async function bundle(main, modules = {}) {
  const from = { resolveDir: import.meta.dirname, loader: 'tsx' };
  const { outputFiles } = await build({
    stdin: { contents: main, ...from },
    bundle: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: 'out',
    write: false,
    tsconfigRaw: {},
    logLevel: 'error',
    // What the libraries expect of Next.js and of Vue's plugin.
    define: { 'process.env': '{}', 'process.env.NODE_ENV': '"production"', __VUE_OPTIONS_API__: 'false' },
    plugins: [
      {
        name: 'modules',
        setup(plugin) {
          plugin.onResolve({ filter: /^(\.\/)?(recipe|setup|app)$/ }, ({ path }) =>
            path in modules ? { path, namespace: 'given' } : undefined,
          );
          plugin.onLoad({ filter: /./, namespace: 'given' }, ({ path }) => ({
            contents: modules[path],
            ...from,
          }));
        },
      },
    ],
  });
  const files = new Map(outputFiles.map(({ path, text }) => [`/${basename(path)}`, text]));
  const styles = files.has('/stdin.css') ? '<link rel="stylesheet" href="/stdin.css">' : '';
  return files.set(
    '/',
    htmlPage(`${styles}<main id="root"></main><script type="module" src="/stdin.js"></script>`),
  );
}

/** The files of a React app that draws one export of a recipe. `setup` runs before the recipe. */
export const reactApp = (source, name, setup = '') =>
  bundle(
    `import 'setup';
     import '@idphint/react/styles.css';
     import { StrictMode } from 'react';
     import { createRoot } from 'react-dom/client';
     const recipe = (window.recipe = await import('recipe'));
     createRoot(document.getElementById('root')).render(<StrictMode><recipe.${name} /></StrictMode>);`,
    { recipe: source, setup },
  );

/** A site for one test, with two providers and the elements at /kit/. Any other address is a page that says "Next". */
export async function serveSite(files, answer = () => undefined) {
  const site = await serve(async (url, request) => {
    const { pathname } = url;
    if (['/providers.json', '/Shibboleth.sso/DiscoFeed'].includes(pathname))
      return JSON.stringify([LAKESIDE, PEAK]);
    if (pathname.startsWith('/kit/'))
      return fileIn('packages/elements/dist', { pathname: pathname.slice(4) });
    const next = { body: 'Next', headers: { 'content-type': 'text/html' } };
    return files.get(pathname) ?? (await answer(url, request)) ?? next;
  });
  onTestFinished(site.close);
  return site;
}

export const loginOf = (page) => arrivalAt(page, '/Shibboleth.sso/Login');

export async function choose(page, text, name) {
  await page.getByRole('combobox').fill(text);
  await page.getByRole('option', { name }).first().click();
}

/** Waits until the page is at `path`, and gives the parameters that it came with. */
export async function arrivalAt(page, path) {
  await page.waitForURL(({ pathname }) => pathname === path);
  return Object.fromEntries(new URL(page.url()).searchParams);
}
