/** Runs the steps of a long task, and lets the page handle input and draw between slices of them. */
export async function inSlices<T>(steps: Generator<void, T>, sliceMs = 8): Promise<T> {
  for (let end = performance.now() + sliceMs; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < end) continue;
    // Nobody types in a hidden tab, where a timer takes a second, or on a server.
    if (typeof document !== 'undefined' && !document.hidden)
      await new Promise((resolve) => setTimeout(resolve));
    end = performance.now() + sliceMs;
  }
}
