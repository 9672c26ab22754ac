import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: { bin: 'src/bin.ts', 'verify-worker': 'src/signature/verify-worker.ts' },
  platform: 'node',
  dts: false,
  fixedExtension: false,
});
