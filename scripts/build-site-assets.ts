import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { OutputChunk } from 'rolldown';
import { buildForBrowsers, source } from './browser-build.ts';

/**
 * Builds the scripts and styles of `idphint site`, which the command carries with it. `chunks.json` lists, for each chunk by
 * its name, the files that it needs, so that a page can ask for them all at once.
 */
export async function buildSiteAssets(dir: string): Promise<void> {
  const chunks = await buildForBrowsers(source('cli/src/site/page/start.ts'), dir, '[name]-[hash].js');
  copyFileSync(source('cli/src/site/page/page.css'), join(dir, 'page.css'));

  function filesOf({ fileName, imports }: OutputChunk): string[] {
    const imported = chunks.filter((chunk) => imports.includes(chunk.fileName) && !chunk.isEntry);
    return [...new Set([fileName, ...imported.flatMap(filesOf)])];
  }
  const entries = chunks.filter(({ isEntry, isDynamicEntry }) => isEntry || isDynamicEntry);
  const files = Object.fromEntries(entries.map((chunk) => [chunk.name, filesOf(chunk)]));
  writeFileSync(join(dir, 'chunks.json'), JSON.stringify(files));
}
