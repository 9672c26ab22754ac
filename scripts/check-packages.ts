// Checks each package as it is packed: its manifest with publint, and its types with attw.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const run = (command: string, ...args: string[]): unknown =>
  execFileSync(command, args, { stdio: 'inherit' });

run('npm', 'run', '--silent', 'tarballs');
// The single package that an install from git gives.
mkdirSync('.cache/packed', { recursive: true });
run('npm', 'pack', '--silent', '--pack-destination', '.cache/packed');

for (const dir of ['tarballs', '.cache/packed']) {
  for (const name of readdirSync(dir)) {
    const tarball = join(dir, name);
    run('npx', 'publint', 'run', tarball, '--strict');
    // The command has no module to import.
    if (!name.includes('-cli-'))
      run('npx', 'attw', tarball, '--profile', 'esm-only', '--format', 'table-flipped');
  }
}
