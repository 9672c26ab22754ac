// Bundles each budgeted import as an app would, for size-limit to weigh: minified by esbuild, without the
// peers, and without the chunks that load on demand.
import { build } from 'esbuild';
import { mkdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';

const IMPORTS = {
  hints: "export { readHints, addHints } from '@idphint/core';",
  hook: "export { useIdpHint } from '@idphint/react';",
  picker: "export { IdpPicker } from '@idphint/react';",
  follow:
    "export { compiledSource, shibboleth } from '@idphint/core'; export { followHint } from '@idphint/core/picker';",
};

mkdirSync('.cache/size', { recursive: true });
for (const [name, contents] of Object.entries(IMPORTS)) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: 'apps/demo' },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    outdir: '.cache/size',
    write: false,
    logLevel: 'error',
    metafile: true,
    tsconfigRaw: {},
    external: ['react', 'react-dom', '@tanstack/react-query'],
  });
  const eager = new Set(['.cache/size/stdin.js']);
  for (const path of eager) {
    for (const { path: next, kind, external } of metafile.outputs[path]?.imports ?? []) {
      if (kind === 'import-statement' && !external) eager.add(next);
    }
  }
  const files = outputFiles.filter((file) => eager.has(`.cache/size/${basename(file.path)}`));
  if (files.length !== eager.size) throw new Error(`A chunk of "${name}" is missing from esbuild's output.`);
  writeFileSync(`.cache/size/${name}.js`, files.map((file) => file.text).join(''));
}
