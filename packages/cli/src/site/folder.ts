import { existsSync } from 'node:fs';
import { join } from 'node:path';
import type { Files, Folder } from '../publish/folder-update';
import { digestOf, readIfThere } from '../publish/manifest';

const MANIFEST = '.idphint-site.json';
const PAGE = 'index.html';

/** The page's last line holds the digest of the rest, so it shows by itself that nobody has edited it. */
const sealed = (html: string): string => `${html}<!-- idphint 1 ${digestOf(html)} -->\n`;

const SEAL = /<!-- idphint 1 [\da-f]{64} -->\n$/;
const UNSEALED_PAGE = /<script type="application\/json" id="settings">\{"picker":[^]*<\/html>\n$/;

/** An earlier release wrote no seal. Its page is known by its settings, where no manifest can tell of an edit. */
function isOwnPage(html: string, hasManifest: boolean): boolean {
  if (SEAL.test(html)) return html === sealed(html.replace(SEAL, ''));
  return !hasManifest && UNSEALED_PAGE.test(html);
}

/** A site's own files as they are published. The page goes last, when all that it names is in place. */
export function siteFolder(dir: string, files: Files): Folder {
  const hasManifest = existsSync(join(dir, MANIFEST));
  const hasOwnPage = isOwnPage(String(readIfThere(join(dir, PAGE))), hasManifest);
  const assets = [...files].filter(([path]) => path !== PAGE);
  return {
    dir,
    manifest: MANIFEST,
    files: new Map([...assets, [PAGE, sealed(String(files.get(PAGE)))]]),
    isOurs(path, content) {
      if (path === PAGE) return isOwnPage(String(content), hasManifest);
      // The licences alone are not named after their content, so an outdated manifest misjudges only them.
      return hasOwnPage && files.has(path) && (!hasManifest || path.endsWith('.txt'));
    },
  };
}
