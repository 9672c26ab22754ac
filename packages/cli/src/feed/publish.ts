import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import { Failure, toFailure } from '../failure';
import { progress } from '../terminal';
import { readIfThere, readManifest, writeManifest } from './manifest';
import { openStaging } from './staging';

export interface Published {
  written: number;
  unchanged: number;
  removed: number;
}

interface Change {
  target: string;
  staged: string;
  earlier: Buffer | undefined;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/**
 * Brings `dir` up to date with `files`, in their order. All are written aside first, then each is renamed
 * into place, and files that are no longer needed go last. So a server finds every file whole at any moment,
 * and nothing that a list names is missing.
 */
export async function publish(dir: string, files: ReadonlyMap<string, string | Buffer>): Promise<Published> {
  // A signal takes effect between files while they are staged, and not at all while they are renamed.
  let stoppedBy: string | undefined;
  const stop = (signal: string): void => void (stoppedBy = signal);
  async function heedSignals(): Promise<void> {
    await pause();
    if (stoppedBy) throw new Failure('interrupted', `Stopped by ${stoppedBy}.`);
  }

  let staging: string | undefined;
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    staging = openStaging(dir);
    const owned = readManifest(dir);
    const isOwned = new Set(owned);
    const changes: Change[] = [];
    let seen = 0;
    for (const [path, content] of files) {
      if (seen++ % 200 === 0) {
        progress(`Writing ${seen} of ${files.size} files`);
        await heedSignals();
      }
      const target = join(dir, path);
      const earlier = readIfThere(target);
      if (earlier?.equals(Buffer.from(content))) continue;
      if (earlier && !isOwned.has(path) && !earlier.toString('latin1', 0, 11).startsWith('{"idphint":')) {
        throw new Failure(
          'output-foreign',
          `${target} was not written by idphint. Move it, or use another folder.`,
        );
      }
      const staged = join(staging, String(changes.length));
      writeFileSync(staged, content);
      changes.push({ target, staged, earlier });
    }
    await heedSignals();

    for (const folder of new Set(changes.map(({ target }) => dirname(target))))
      mkdirSync(folder, { recursive: true });
    // Listed before they exist, so that the next run can clear up after a kill.
    writeManifest(dir, staging, [...owned, ...files.keys()]);
    commit(changes);
    const stale = owned.filter((path) => !files.has(path));
    for (const path of stale) rmSync(join(dir, path), { force: true });
    writeManifest(dir, staging, [...files.keys()]);
    return { written: changes.length, unchanged: files.size - changes.length, removed: stale.length };
  } catch (error) {
    throw error instanceof Failure
      ? error
      : new Failure('output-failed', `Cannot write to ${dir}: ${toFailure(error).message}`);
  } finally {
    if (staging) rmSync(staging, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}

/** Renames every file into place, or puts back those that it had. */
function commit(changes: readonly Change[]): void {
  let done = 0;
  try {
    for (const { staged, target } of changes) {
      renameSync(staged, target);
      done++;
    }
  } catch (error) {
    for (const { staged, target, earlier } of changes.slice(0, done).reverse()) {
      if (earlier) {
        writeFileSync(staged, earlier);
        renameSync(staged, target);
      } else rmSync(target);
    }
    throw error;
  }
}
