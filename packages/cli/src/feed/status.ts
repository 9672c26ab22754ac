import { join } from 'node:path';
import { readIfThere, readVersioned } from '../publish/manifest';

// `status.json` tells a monitor how the last good run went. It is served, so it holds neither a path nor a URL.

export const STATUS_FILE = 'status.json';
const VERSION = 1;

/** Every JSON file of a compiled feed starts so. */
export const isCompiled = (content: Buffer): boolean => content.toString('latin1', 0, 11) === '{"idphint":';

/** A file of that name that is somebody else's. */
export function hasForeignStatus(dir: string): boolean {
  const content = readIfThere(join(dir, STATUS_FILE));
  return !!content?.length && !isCompiled(content);
}

/** The fields of the published file: none where it is missing, damaged or not ours. */
export const readStatus = (dir: string): Record<string, unknown> =>
  hasForeignStatus(dir) ? {} : readVersioned(join(dir, STATUS_FILE), VERSION);

/** When the run that wrote a folder began, in milliseconds since 1970. */
export function lastRunIn(dir: string): number | undefined {
  const { lastRun } = readStatus(dir);
  return typeof lastRun === 'string' ? Date.parse(lastRun) : undefined;
}
