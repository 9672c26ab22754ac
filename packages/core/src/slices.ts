const SLICE_MS = 8;

/** Runs the steps of a long task, and lets the page handle input and draw between slices of them. */
export async function inSlices(isDone: () => boolean): Promise<void> {
  for (let end = performance.now() + SLICE_MS; !isDone();) {
    if (performance.now() < end) continue;
    // Nobody types in a hidden tab, where a timer takes a second, or on a server.
    if (typeof document !== 'undefined' && !document.hidden)
      await new Promise((resolve) => setTimeout(resolve));
    end = performance.now() + SLICE_MS;
  }
}
