import type { Provider } from '@idphint/core';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';

const HEAD = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
<link rel="icon" href="data:,"><title>Sign in</title>`;

/** The least that a picker can be: it fetches names and logos, and draws the first eight that contain the text. */
export const PLAIN = `${HEAD}<input><ul></ul><script>
  const [input, list] = document.querySelectorAll('input, ul');
  let entries = [];
  function draw() {
    const text = input.value.toLowerCase();
    const found = text ? entries.filter((entry) => entry.DisplayNames.some((name) => name.value.toLowerCase().includes(text))) : [];
    list.replaceChildren(...found.slice(0, 8).map((entry) => Object.assign(document.createElement('li'), { textContent: entry.DisplayNames[0].value })));
  }
  input.oninput = draw;
  fetch('/discofeed.json').then((response) => response.json()).then((feed) => { entries = feed; draw(); });
</script>`;

/** The least that a hinted redirect can be. */
export const FLOOR = `${HEAD}<script>fetch('/tiny.json').then((response) => response.json()).then(() => location.assign('/next?'))</script>`;

export const ELEMENT = `${HEAD}<script type="module" src="/kit/idphint.js"></script>
<idp-picker source="/discofeed.json" handoff="shibboleth" handoff-url="/next"></idp-picker>`;

export const asDiscoFeed = (providers: readonly Provider[]): string =>
  JSON.stringify(
    providers.map(({ id, names, logos }) => ({
      entityID: id,
      DisplayNames: names,
      ...(logos.length > 0 && {
        Logos: logos.map(({ url, width, height }) => ({ value: url, width, height })),
      }),
    })),
  );

const OPTIONS = `import { compiledSource, shibboleth } from '@idphint/core';
  export const options = { source: compiledSource('/site/feed'), handoff: shibboleth({ url: '/next' }) };`;

const APP = `import { IdpPicker } from '@idphint/react';
  import '@idphint/react/styles.css';
  import { createElement } from 'react';
  import { createRoot } from 'react-dom/client';
  import { options } from './options.js';
  createRoot(document.querySelector('main')).render(createElement(IdpPicker, options));`;

export const REACT_ENTRIES = {
  react: "import './app.js';",
  follow: `import { followHint } from '@idphint/core/picker';
    import { options } from './options.js';
    followHint(options).then((isLeaving) => isLeaving || import('./app.js'));`,
};

/** Builds the README's page with Vite, from the packages' own builds, into `dir/name`. */
export async function buildReactPage(dir: string, name: keyof typeof REACT_ENTRIES): Promise<void> {
  // The demo's folder is where the packages resolve.
  const root = join(import.meta.dirname, '../../apps/demo/.cache/bench');
  const files = {
    'index.html': `${HEAD}<main></main><script type="module" src="./main.js"></script>`,
    'main.js': REACT_ENTRIES[name],
    'app.js': APP,
    'options.js': OPTIONS,
  };
  mkdirSync(root, { recursive: true });
  for (const [file, text] of Object.entries(files)) writeFileSync(join(root, file), text);
  await build({
    root,
    base: `/${name}/`,
    configFile: false,
    logLevel: 'error',
    build: { outDir: join(dir, name) },
  });
}
