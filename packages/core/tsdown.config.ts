import { defineConfig } from 'tsdown';

// One output file for each source file lets an app's bundler drop and split by module.
export default defineConfig({ entry: 'src/index.ts', platform: 'neutral', unbundle: true, dts: true });
