import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'rolldown';

interface Manifest {
  name: string;
  license?: string;
  author?: string;
}

/** A package's licence file; or, where it ships none, what its manifest says. */
function noticeOf(folder: string): string {
  const {
    name,
    license,
    author = 'its authors',
  } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Manifest;
  const file = readdirSync(folder).find((candidate) => /^licen[cs]e/i.test(candidate));
  if (file) return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`;
  if (license) return `${name}\n\nCopyright ${author}, under the ${license} licence.\n`;
  throw new Error(`${name} names no licence, so its code may not be inlined.`);
}

/** Ships the licence of each package whose code a build inlines. */
export const licenceNotices = (): Plugin => ({
  name: 'licence-notices',
  generateBundle(_, bundle) {
    const modules = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const folders = modules.flatMap((id) => /^.*node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(id) ?? []);
    const notices = [...new Set(folders)].sort().map(noticeOf);
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-NOTICES.txt', source: notices.join('\n\n') });
  },
});
