import { build as buildStyles, type Plugin as StylePlugin } from 'esbuild';
import { join } from 'node:path';
import { rolldown, type OutputOptions, type Plugin, type RolldownBuild } from 'rolldown';
import { aliases } from './aliases.ts';
import { licenceNotices } from './licence-notices.ts';

export const source = (path: string): string => join(import.meta.dirname, '../packages', path);

/** Modules that the elements replace with smaller ones. Each says why. */
const STAND_INS = [
  { find: /^react(\/jsx-runtime|-dom\/client)?$/, replacement: source('elements/src/stand-ins/react.ts') },
  { find: /^\.\/use-cache$/, replacement: source('elements/src/stand-ins/use-cache.ts') },
  { find: /^\.\/source-of$/, replacement: source('elements/src/stand-ins/source-of.ts') },
];
const OWN_SOURCE = { find: /^@idphint\/elements$/, replacement: source('elements/src/index.ts') };
const STYLES = '\0styles';

const fromSource: Plugin = {
  name: 'from-source',
  resolveId: {
    order: 'pre',
    handler(id, importer) {
      if (id === '@idphint/react/styles.css?inline') return STYLES;
      // Only `useIdpHint` imports it, and that is dropped.
      if (id === '@tanstack/react-query') return { id, external: true, moduleSideEffects: false };
      const alias = [...STAND_INS, OWN_SOURCE, ...aliases].find(({ find }) => find.test(id));
      return alias && this.resolve(id.replace(alias.find, alias.replacement), importer);
    },
  },
  load: async (id) => (id === STYLES ? `export default ${JSON.stringify(await shadowStyles())}` : undefined),
};

/** A page's rules do not reach into a shadow root, so the defences go. The link builder is no element. */
const withoutUnused: StylePlugin = {
  name: 'without-unused',
  setup: (plugin) =>
    plugin.onLoad({ filter: /(shield|frameworks|builder)\.css$/ }, () => ({ contents: '', loader: 'css' })),
};

async function shadowStyles(): Promise<string> {
  const { outputFiles } = await buildStyles({
    entryPoints: [source('react/src/styles.css')],
    bundle: true,
    minify: true,
    write: false,
    plugins: [withoutUnused],
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** Starts a build of scripts that a browser loads as they are, from the packages' source and with all they need. */
export const bundleForBrowsers = (input: string): Promise<RolldownBuild> =>
  rolldown({
    input,
    plugins: [fromSource, licenceNotices()],
    transform: { target: 'es2022' },
    // What the lazy chunks share with the first one stays in it, which saves a round trip.
    preserveEntrySignatures: 'allow-extension',
    checks: { moduleLevelDirective: false, bundlerTimings: false },
  });

export const MINIFIED: OutputOptions = { minify: true, comments: false };

/** The demo and Storybook call this without a folder, and find the result through `aliases`. */
export async function buildElements(dir = source('../.cache/elements')): Promise<void> {
  const bundle = await bundleForBrowsers(OWN_SOURCE.replacement);
  await bundle.write({ ...MINIFIED, dir, entryFileNames: 'idphint.js' });
  await bundle.close();
}
