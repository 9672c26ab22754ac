import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

// The example of docs/testing.md registers its own tests.

const path = resolve('.cache/docs/testing.tsx');
mkdirSync(resolve('.cache/docs'), { recursive: true });
writeFileSync(path, /```tsx\n([^]*?)```/.exec(readFileSync('docs/testing.md', 'utf8'))[1]);
await import(/* @vite-ignore */ path);
