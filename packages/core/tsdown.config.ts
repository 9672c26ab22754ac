import { defineConfig } from 'tsdown';
import { licenceNotices } from '../../scripts/licence-notices.ts';

export default defineConfig([
  // One output file for each source file lets an app's bundler drop what it does not use.
  {
    entry: ['src/index.ts', 'src/picker/index.ts', 'src/internal/index.ts'],
    platform: 'neutral',
    unbundle: true,
    dts: true,
    deps: { neverBundle: ['@idphint/core/search', './saxes'] },
    outputOptions: { paths: (id) => (id.endsWith('/saxes') ? './feed/read/formats/saxes.js' : id) },
  },
  // A copy that shares no file with the rest. Were files shared, esbuild would move them into the chunk that
  // loads first, since the main entry point re-exports them.
  { entry: { search: 'src/search/index.ts' }, platform: 'neutral', dts: true },
  {
    entry: { 'feed/read/formats/saxes': 'src/feed/read/formats/saxes.ts' },
    platform: 'browser',
    dts: false,
    deps: { onlyBundle: ['saxes', 'xmlchars'] },
    plugins: [licenceNotices()],
  },
]);
