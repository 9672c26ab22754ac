import { readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Failure } from '../failure';

// The list of the files that this command wrote. It removes no others.

const NAME = '.idphint-files.json';
const VERSION = 1;
/** Even a tampered list can name nothing but a look-up file or a logo. */
const REMOVABLE = /^(ids|logos)\/[\da-f]+\.[a-z]+$/;

export function readIfThere(path: string): Buffer | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false }) && readFileSync(path);
  } catch (error) {
    throw new Failure('output-failed', `${path} cannot be read: ${(error as Error).message}`);
  }
}

export function readManifest(dir: string): string[] {
  const text = readIfThere(join(dir, NAME))?.toString();
  let manifest: { version?: number; files?: unknown } | null;
  try {
    manifest = JSON.parse(text ?? '') as typeof manifest;
  } catch {
    return [];
  }
  if ((manifest?.version ?? 0) > VERSION) {
    throw new Failure(
      'output-version',
      `${dir} was written by a later release of idphint. Update it, or use another folder.`,
    );
  }
  const files: unknown[] = Array.isArray(manifest?.files) ? manifest.files : [];
  return files.filter((file): file is string => typeof file === 'string' && REMOVABLE.test(file));
}

export function writeManifest(dir: string, staging: string, files: readonly string[]): void {
  const removable = [...new Set(files)].filter((file) => REMOVABLE.test(file)).sort();
  writeFileSync(join(staging, NAME), JSON.stringify({ version: VERSION, files: removable }));
  renameSync(join(staging, NAME), join(dir, NAME));
}
