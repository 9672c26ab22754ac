import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { aliases } from '../../../scripts/aliases';
import { buildElements } from '../../../scripts/browser-build';

/** The SPA's files by path. It is built, not served module by module, so that logins feel as they will. */
export async function bundlePage(): Promise<Map<string, string | Uint8Array>> {
  await buildElements();
  const { output } = (await build({
    root: join(import.meta.dirname, '..'),
    configFile: false,
    logLevel: 'error',
    resolve: { alias: aliases },
    build: { write: false, target: 'esnext', cssTarget: 'chrome123' },
  })) as Rolldown.RolldownOutput;
  return new Map(
    output.map((file) => [`/${file.fileName}`, file.type === 'chunk' ? file.code : file.source]),
  );
}
