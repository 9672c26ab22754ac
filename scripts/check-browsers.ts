// Holds what is built for browsers to the versions in .browserslistrc. It takes other folders as arguments.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { OPTIONAL } from './browser-floor/optional.ts';
import { findingsInScripts } from './browser-floor/scripts.ts';
import { findingsInStyles } from './browser-floor/styles.ts';
import type { File } from './browser-floor/support.ts';

const BUILDS = ['core/dist', 'react/dist', 'elements/dist', 'cli/dist/site'].map((dir) => `packages/${dir}`);

function filesIn(dir: string): File[] {
  const paths = readdirSync(dir, { recursive: true, encoding: 'utf8' }).filter((path) =>
    /\.(js|css)$/.test(path),
  );
  if (!paths.length) throw new Error(`${dir} has no scripts or styles. Build first.`);
  return paths.map((path) => ({ path: join(dir, path), text: readFileSync(join(dir, path), 'utf8') }));
}

const files = (process.argv.length > 2 ? process.argv.slice(2) : BUILDS).flatMap(filesIn);
const findings = [
  ...findingsInScripts(files.filter(({ path }) => path.endsWith('.js'))),
  ...files.filter(({ path }) => path.endsWith('.css')).flatMap(findingsInStyles),
];
const problems = new Set(findings.filter(({ name }) => !OPTIONAL.has(name)).map(({ message }) => message));
if (problems.size) {
  console.error([...problems].join('\n'));
  console.error(
    'Do without these, or give them a fallback and list them in scripts/browser-floor/optional.ts.',
  );
  process.exitCode = 1;
} else {
  console.log('The builds need nothing that the browsers of .browserslistrc lack.');
}
