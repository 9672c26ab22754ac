/** Feeds and links are outside text, and must not be able to steer a terminal. */
export const printable = (text: string): string =>
  text.replace(
    /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069]/gu,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** Shows the current step on one line, on a terminal only: cron mails whatever is printed. */
export function progress(step = ''): void {
  if (!process.stderr.isTTY) return;
  process.stderr.write(`\r\x1b[K${printable(step).slice(0, (process.stderr.columns || 80) - 1)}`);
}

/** A warning goes to standard error, so that cron mails it even where the summary is thrown away. */
export function warn(text: string): void {
  progress();
  console.error(printable(`idphint: warning: ${text}`));
}

export const formatCount = (count: number): string => count.toLocaleString('en');

export const counted = (count: number, noun: string): string =>
  `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;

export const formatTime = (time: number): string => new Date(time).toISOString().replace('.000Z', 'Z');
