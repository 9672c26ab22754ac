import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const BIN = join(import.meta.dirname, '../packages/cli/dist/bin.js');

export async function inScratch(task: (dir: string) => Promise<void>): Promise<void> {
  const dir = mkdtempSync(join(tmpdir(), 'idphint-bench-'));
  try {
    await task(dir);
  } finally {
    rmSync(dir, { recursive: true, force: true });
  }
}
