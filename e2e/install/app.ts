import { execFile } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { onTestFinished } from 'vitest';
import { devDependencies } from '../../package.json';
import { fileIn, serve } from '../support/http';

/** The environment of a person's own shell: nothing of this checkout's npm run is in it. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle)|npm_config_local|NODE_(ENV|PATH))/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(':')
    .filter((dir) => !dir.includes('node_modules/.bin'))
    .join(':'),
};

export async function run(cwd, command, ...args) {
  try {
    return (await promisify(execFile)(command, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`, { cause: error });
  }
}

export function writeFiles(dir, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, path)), { recursive: true });
    writeFileSync(join(dir, path), typeof content === 'string' ? content : JSON.stringify(content));
  }
}

/** An empty Vite app that renders the `Login` of src/login.tsx, with `packages` installed. */
export async function createApp(dir, react, packages) {
  const { vite, typescript } = devDependencies;
  const dependencies = Object.fromEntries(
    ['react', 'react-dom', '@types/react', '@types/react-dom'].map((name) => [name, `^${react}`]),
  );
  writeFiles(dir, {
    'package.json': { private: true, type: 'module', dependencies: { ...dependencies, vite, typescript } },
    'tsconfig.json': {
      compilerOptions: { strict: true, noEmit: true, jsx: 'react-jsx', module: 'preserve', types: [] },
      include: ['src'],
    },
    'index.html': `<!doctype html><html lang="en"><meta charset="utf-8"><link rel="icon" href="data:,">
      <main id="root"></main><script type="module" src="/src/main.tsx"></script>`,
    'src/main.tsx': `import { StrictMode } from 'react';
      import { createRoot } from 'react-dom/client';
      import { Login } from './login';
      createRoot(document.getElementById('root')!).render(<StrictMode><Login /></StrictMode>);`,
  });
  await run(dir, 'npm', 'install', '--no-audit', '--no-fund', ...packages);
}

/** Type-checks and builds the app, and serves the build. */
export async function buildAndServe(dir) {
  await run(dir, 'npx', '--no', '--', 'tsc');
  await run(dir, 'npx', '--no', '--', 'vite', 'build');
  return serveFolder(join(dir, 'dist'));
}

/** Serves a folder beside a stand-in for a Shibboleth SP. */
export async function serveFolder(dir) {
  const site = await serve((url) =>
    url.pathname === '/Shibboleth.sso/Login'
      ? { body: `<h1>${url.searchParams.get('entityID')}</h1>`, headers: { 'content-type': 'text/html' } }
      : fileIn(dir, { pathname: url.pathname.replace(/\/$/, '/index.html') }),
  );
  onTestFinished(site.close);
  return site.origin;
}
