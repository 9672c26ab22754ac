import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export const BIN = join(import.meta.dirname, '../../packages/cli/dist/bin.js');

/** Runs the built command. */
export const idphint = (...args) =>
  new Promise((resolve) => {
    execFile(process.execPath, [BIN, ...args], { maxBuffer: 2 ** 26 }, (error, stdout, stderr) =>
      resolve({
        status: error?.code ?? 0,
        stdout,
        stderr,
        json: args.includes('--json') ? JSON.parse(stdout) : undefined,
      }),
    );
  });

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
