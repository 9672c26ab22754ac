// Type-checks every TypeScript example of the docs, each as a module of its own, against the built packages.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Inside the demo, the packages resolve as they do in an app.
const OUT = 'apps/demo/.cache/docs';
rmSync(OUT, { recursive: true, force: true });
mkdirSync(OUT, { recursive: true });

const documents = execFileSync('git', ['ls-files', '-co', '--exclude-standard', '*.md'], {
  encoding: 'utf8',
});
let count = 0;
for (const path of documents.trim().split('\n')) {
  const text = readFileSync(path, 'utf8');
  for (const { 1: code = '', index } of text.matchAll(/^```tsx?\n([^]*?)^```/gm)) {
    // Padded, so that an error has the line number of the document.
    const padding = '\n'.repeat(text.slice(0, index).split('\n').length);
    writeFileSync(join(OUT, `${path.replaceAll('/', '_')}.${++count}.tsx`), padding + code);
  }
}

writeFileSync(join(OUT, 'theme.d.ts'), "declare module '*/theme.css';");
const compilerOptions = { paths: {}, moduleDetection: 'force' };
const base = join(process.cwd(), 'tsconfig.base.json');
writeFileSync(join(OUT, 'tsconfig.json'), JSON.stringify({ extends: base, compilerOptions, include: ['*'] }));
const { status } = spawnSync('npx', ['tsc', '-p', OUT], { stdio: 'inherit' });
if (status === 0) console.log(`${count} examples are well typed.`);
process.exitCode = status ?? 1;
