import { defineConfig } from 'tsdown';
import { buildElements } from '../../scripts/browser-build.ts';

export default defineConfig({
  entry: { idphint: 'src/index.ts' },
  platform: 'browser',
  // Only these types need `@idphint/core`, so it is an optional peer.
  dts: { emitDtsOnly: true },
  deps: { neverBundle: [/^@idphint\//, /^react/] },
  hooks: { 'build:done': () => buildElements('dist') },
});
