import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { compile } from 'tailwindcss';
import tailwind3 from 'tailwindcss3';

const { resolve } = createRequire(import.meta.url);
const read = (path: string): string => readFileSync(resolve(path), 'utf8');

/** The utility classes that both Tailwind builds hold. */
const UTILITIES = ['p-0'];

async function buildTailwind3(): Promise<string> {
  const plugin = tailwind3({ content: [{ raw: UTILITIES.join(' ') }] });
  const source = '@tailwind base; @tailwind components; @tailwind utilities;';
  return (await postcss([plugin]).process(source, { from: undefined })).css;
}

const STAR_RESET = `
  * { margin: 0; padding: 0; border: 0; box-sizing: border-box; font: inherit; vertical-align: baseline }
  html { font-size: 10px }`;

/** No framework is this rough. It has a rule of each kind that old themes and resets have. */
const ROUGH_THEME = `
  html { font-size: 22px }
  body { color: #533; font: italic small-caps 700 1rem/2.4 serif; letter-spacing: 2px; word-spacing: 6px;
    text-align: center; text-indent: 1em; text-shadow: 1px 1px #999; text-transform: uppercase; white-space: nowrap }
  main div, main span, main p, main label, main bdi { margin: 3px; line-height: 3; float: left }
  ul li { padding: 1em; list-style: square; border-bottom: 1px dotted }
  li::before, summary::after { content: '»' }
  main button, main input, textarea { width: 100%; height: 5em; color: white; background: teal; appearance: none }
  ::placeholder { color: red; letter-spacing: 1em }
  svg, img { display: block; width: 100%; height: auto; fill: red; stroke-width: 5 }
  svg path { fill: red; stroke: green }
  mark, details, summary, dialog { padding: 1em; border: 4px solid orange; background: yellow }
  ::backdrop { background: red }`;

/** Stylesheets that login pages have, each from its own package. The tests and Storybook draw under them. */
export async function hostStylesheets(): Promise<Record<string, string>> {
  return {
    'Bootstrap 5': read('bootstrap/dist/css/bootstrap.min.css'),
    'Tailwind 3': await buildTailwind3(),
    'Tailwind 4': (await compile(read('tailwindcss/index.css'))).build(UTILITIES),
    Bulma: read('bulma/css/bulma.min.css'),
    Foundation: read('foundation-sites/dist/css/foundation.min.css'),
    Pico: read('@picocss/pico/css/pico.min.css'),
    'A * reset': STAR_RESET,
    "Vite's template": ['index', 'App']
      .map((name) => read(`create-vite/template-react-ts/src/${name}.css`))
      .join('\n'),
    'A reset in a layer': '@layer reset { *:not(head, head *, svg, svg *) { all: unset; display: revert } }',
    'A rough theme': ROUGH_THEME,
  };
}
