import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../failure';

const STAGING = /^\.idphint-staging-(\d+)$/;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/**
 * Makes this run's folder for unfinished files, inside `dir` so that they can be renamed into place. It is
 * also the lock: it clears away those of killed runs, and gives way to that of a running one.
 */
export function openStaging(dir: string): string {
  const own = join(dir, `.idphint-staging-${process.pid}`);
  mkdirSync(own, { recursive: true });
  for (const name of readdirSync(dir)) {
    const pid = Number(STAGING.exec(name)?.[1] ?? process.pid);
    if (pid === process.pid) continue;
    const busy = isRunning(pid);
    rmSync(busy ? own : join(dir, name), { recursive: true, force: true });
    if (busy) {
      throw new Failure(
        'output-busy',
        `Process ${pid} is writing to ${dir}. If that is no run of idphint, remove ${join(dir, name)}.`,
      );
    }
  }
  return own;
}
