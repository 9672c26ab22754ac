import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

/**
 * Builds a page for production, from the packages' own builds, as an app would. `source` is a module whose
 * first export is the page's component. Gives the files by name; `index.html` expects them under `base`.
 */
export async function buildPage(source: string, base = '/'): Promise<Map<string, string>> {
  const from = { resolveDir: 'apps/demo', loader: 'tsx' } as const;
  const main = `import '@idphint/react/styles.css';
    import { createRoot } from 'react-dom/client';
    import * as page from 'page';
    const [Page] = Object.values(page);
    createRoot(document.getElementById('root')).render(<Page />);`;
  const { outputFiles } = await build({
    stdin: { contents: main, ...from },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    jsx: 'automatic',
    outdir: 'out',
    write: false,
    tsconfigRaw: {},
    logLevel: 'error',
    plugins: [
      {
        name: 'page',
        setup(plugin) {
          plugin.onResolve({ filter: /^page$/ }, () => ({ path: 'page', namespace: 'page' }));
          plugin.onLoad({ filter: /./, namespace: 'page' }, () => ({ contents: source, ...from }));
        },
      },
    ],
  });
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><title>Sign in</title><link rel="stylesheet" href="${base}stdin.css">
<main id="root"></main><script type="module" src="${base}stdin.js"></script>`;
  return new Map([
    ['index.html', html],
    ...outputFiles.map(({ path, text }) => [basename(path), text] as const),
  ]);
}

/** The code block that follows `<!-- name -->` in a document, so that what is printed is what is tested. */
export function blockIn(document: string, name: string): string {
  const [, after] = readFileSync(document, 'utf8').split(`<!-- ${name} -->`);
  const block = /^\s*```\w*\n([^]*?)\n```/.exec(after ?? '');
  if (!block?.[1]) throw new Error(`${document} has no block marked "${name}".`);
  return block[1];
}

/** A login page on the compiled feed at /feed, or with `?whole` on the feed at /whole.json. */
export const LOGIN_PAGE = `
  import { compiledSource, shibboleth } from '@idphint/core';
  import { IdpPicker } from '@idphint/react';
  const source = location.search.includes('whole') ? '/whole.json' : compiledSource('/feed');
  export const Page = () => <IdpPicker source={source} handoff={shibboleth({ url: '/next' })} />;`;
