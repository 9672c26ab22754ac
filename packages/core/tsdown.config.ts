import { defineConfig } from 'tsdown';

export default defineConfig([
  // One output file for each source file lets an app's bundler drop what it does not use.
  {
    entry: ['src/index.ts', 'src/picker/index.ts'],
    platform: 'neutral',
    unbundle: true,
    dts: true,
    deps: { neverBundle: ['@idphint/core/search'] },
  },
  // A copy that shares no file with the rest. Were files shared, esbuild would move them into the chunk that
  // loads first, since the main entry point re-exports them.
  { entry: { search: 'src/search/index.ts' }, platform: 'neutral', dts: true },
]);
