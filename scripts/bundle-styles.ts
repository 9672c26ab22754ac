import { build } from 'esbuild';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';

/** Writes the stylesheet as one file, with its declaration, into a build's folder. */
export async function bundleStyles(sourceDir: string, outDir: string): Promise<void> {
  await build({
    entryPoints: [join(sourceDir, 'styles.css')],
    bundle: true,
    outdir: outDir,
    charset: 'utf8',
  });
  copyFileSync(join(sourceDir, 'styles.css.d.ts'), join(outDir, 'styles.css.d.ts'));
}
