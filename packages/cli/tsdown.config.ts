import { defineConfig } from 'tsdown';
import { buildSiteAssets } from '../../scripts/build-site-assets.ts';

export default defineConfig({
  entry: { bin: 'src/bin.ts', 'verify-worker': 'src/signature/verify-worker.ts' },
  platform: 'node',
  dts: false,
  fixedExtension: false,
  hooks: { 'build:done': () => buildSiteAssets('dist/site') },
});
