export const percentile = (values: readonly number[], share: number): number =>
  [...values].sort((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))] ?? NaN;

export const median = (values: readonly number[]): number => percentile(values, 0.5);

async function time(task: () => unknown): Promise<number> {
  const start = performance.now();
  await task();
  return performance.now() - start;
}

/** Median milliseconds of each task. They take turns, so that a busy moment falls on all alike. */
export async function race(rounds: number, tasks: readonly (() => unknown)[]): Promise<number[]> {
  const times = tasks.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [i, task] of tasks.entries()) times[i]?.push(await time(task));
  }
  return times.map(median);
}

export const round = (value: number): number => Number(value.toPrecision(3));

export function report(label: string, value: number, target: string): void {
  console.log(`  ${label.padEnd(60)} ${String(round(value)).padStart(7)}   target: ${target}`);
}
