import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = join(import.meta.dirname, '../../packages/cli/dist/bin.js');

/** Neither the machine's proxy nor its user's cache has a part in a test. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/_proxy$/i.test(name))),
  XDG_CACHE_HOME: join(import.meta.dirname, '../../.cache/tests'),
};

/** Gives a function that runs the built command with further environment variables. */
export const idphintWith =
  (variables) =>
  (...args) =>
    new Promise((resolve) => {
      const options = { maxBuffer: 2 ** 26, env: { ...ENVIRONMENT, ...variables } };
      execFile(process.execPath, [BIN, ...args], options, (error, stdout, stderr) =>
        resolve({
          status: error?.code ?? 0,
          stdout,
          stderr,
          json: args.includes('--json') ? JSON.parse(stdout) : undefined,
        }),
      );
    });

/** Runs the built command. */
export const idphint = idphintWith({});

/** Gives new paths in a folder that is removed after the test file. */
export function withScratch() {
  const root = mkdtempSync(join(tmpdir(), 'idphint-'));
  let count = 0;
  afterAll(() => rmSync(root, { recursive: true, force: true }), 120_000);
  return (name = '') => join(root, `${count++}${name}`);
}

/** Every file under a folder, by path. */
export const filesIn = (dir) =>
  Object.fromEntries(
    readdirSync(dir, { recursive: true })
      .filter((path) => statSync(join(dir, path)).isFile())
      .map((path) => [path, readFileSync(join(dir, path), 'latin1')]),
  );
