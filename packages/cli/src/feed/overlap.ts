import { Failure } from '../failure';
import { formatTime } from '../terminal';
import { olderWarnings } from './change-warnings';
import type { LoadedSource } from './load';
import { readState } from './state';
import { lastRunIn } from './status';

/**
 * Call it when a run begins. It gives the check for the moment before writing, which fails where another run has
 * published something newer meanwhile. A time that was there from the start is not compared, so a clock that
 * was once wrong blocks nothing.
 */
export function watchForNewer(
  dir: string,
  startedAt: number,
): (sources: readonly LoadedSource[]) => Promise<void> {
  const atStart = lastRunIn(dir);
  return async (sources) => {
    const published = lastRunIn(dir);
    if (published === undefined || published === atStart) return;
    if (published <= startedAt && !olderWarnings(await readState(dir), sources).length) return;
    throw new Failure(
      'output-newer',
      `While this run was loading, the run of ${formatTime(published)} published newer metadata in ${dir}. Nothing was written.`,
    );
  };
}
