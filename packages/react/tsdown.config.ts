import { defineConfig } from 'tsdown';
import { bundleStyles } from '../../scripts/bundle-styles.ts';
import { licenceNotices } from '../../scripts/licence-notices.ts';

export default defineConfig([
  {
    entry: ['src/index.ts', 'src/locales/*.ts'],
    platform: 'neutral',
    unbundle: true,
    dts: true,
    deps: { neverBundle: ['./downshift.js', 'downshift'] },
    hooks: { 'build:done': () => bundleStyles('src', 'dist') },
  },
  // Downshift assigns a property to each of its hooks, so an app's bundler must keep them all. Inlined
  // here, with those assignments dropped, useCombobox weighs 8 kB instead of 13.5 kB.
  {
    entry: { 'picker/state/downshift': 'src/picker/state/downshift.ts' },
    platform: 'browser',
    dts: false,
    deps: { alwaysBundle: [/^(?!react$)/], onlyBundle: false },
    treeshake: { moduleSideEffects: false, propertyWriteSideEffects: false },
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [licenceNotices()],
  },
]);
