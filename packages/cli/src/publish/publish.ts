import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate as pause } from 'node:timers/promises';
import { Failure, toFailure } from '../failure';
import { progress } from '../terminal';
import { FolderUpdate, type Change, type Folder } from './folder-update';
import { openStaging } from './staging';

export interface Published {
  written: number;
  unchanged: number;
  removed: number;
}

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const FILES_PER_STEP = 200;

/** A web server runs as another user, and must be able to read what a job with `umask 077` wrote. */
const STRICTEST_UMASK = 0o022;

/**
 * Brings the folders up to date with their files, in their order. All are written aside first, then each is
 * renamed into place, and files that are no longer needed go last. So a server finds every file whole at any
 * moment, and nothing that a list or a page names is missing.
 */
export async function publish(folders: readonly Folder[]): Promise<Published> {
  // A signal takes effect between files while they are staged, and not at all while they are renamed.
  let stoppedBy: string | undefined;
  function stop(signal: string): void {
    stoppedBy = signal;
  }
  async function heedSignals(): Promise<void> {
    await pause();
    if (stoppedBy) throw new Failure('interrupted', `Stopped by ${stoppedBy}.`);
  }

  const total = folders.reduce((sum, { files }) => sum + files.size, 0);
  const stagings: string[] = [];
  const umask = process.umask(STRICTEST_UMASK);
  process.umask(umask & STRICTEST_UMASK);
  for (const signal of SIGNALS) process.on(signal, stop);
  try {
    const updates: FolderUpdate[] = [];
    let seen = 0;
    for (const folder of folders) {
      const staging = openStaging(folder.dir);
      stagings.push(staging);
      const update = new FolderUpdate(folder, staging);
      updates.push(update);
      for (const [path, content] of folder.files) {
        if (seen++ % FILES_PER_STEP === 0) {
          progress(`Writing ${seen} of ${total} files`);
          await heedSignals();
        }
        update.stage(path, content);
      }
    }
    await heedSignals();
    const { written, removed } = commit(updates);
    return { written, unchanged: total - written, removed };
  } catch (error) {
    if (error instanceof Failure) throw error;
    const dir = folders.at(-1)?.dir ?? '';
    throw new Failure('output-failed', `Cannot write to ${dir}: ${toFailure(error).message}`);
  } finally {
    for (const staging of stagings) rmSync(staging, { recursive: true, force: true });
    for (const signal of SIGNALS) process.off(signal, stop);
    process.umask(umask);
  }
}

function commit(updates: readonly FolderUpdate[]): Omit<Published, 'unchanged'> {
  const changes = updates.flatMap((update) => update.changes);
  for (const dir of new Set(changes.map(({ target }) => dirname(target))))
    mkdirSync(dir, { recursive: true });
  for (const update of updates) update.announce();
  renameAll(changes);
  let removed = 0;
  for (const update of updates) removed += update.finish();
  return { written: changes.length, removed };
}

/** Renames every file into place, or puts back those that it had. */
function renameAll(changes: readonly Change[]): void {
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
