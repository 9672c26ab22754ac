import { compileFeed, filterProviders, type Feed, type Note } from '@idphint/core';
import { join } from 'node:path';
import type { Result } from '../commands/command';
import { Failure, usageError } from '../failure';
import type { Files, Folder } from '../publish/folder-update';
import { publish } from '../publish/publish';
import { counted, progress } from '../terminal';
import { settingsFrom, type FeedFlags } from './flags';
import { loadSources } from './load';
import { extractLogos } from './logos';

/** A site's own files by path, given the feed as it is published. */
export type SiteFiles = (feed: Feed) => Files | Promise<Files>;

/**
 * Loads, verifies, filters and compiles the sources, and publishes them in `--out`. With `siteFiles`, those go
 * to `--out` and the feed to its folder `feed`, all in one step.
 */
export async function compileAndPublish(
  flags: FeedFlags,
  names: readonly string[],
  siteFiles?: SiteFiles,
): Promise<Result> {
  if (!names.length) throw usageError('At least one SOURCE is needed.');
  const { out, filter, load } = settingsFrom(flags);
  const { feed: read, sources } = await loadSources(names, load);
  const providers = filterProviders(read.providers, filter);
  if (!providers.length) {
    const reason = read.providers.length
      ? `the filters exclude all ${read.providers.length}`
      : 'the sources have none';
    throw new Failure('no-providers', `The result has no providers: ${reason}. Nothing was written.`);
  }

  progress('Compiling');
  const logos = extractLogos({ ...read, providers });
  const folders: Folder[] = [
    {
      dir: siteFiles ? join(out, 'feed') : out,
      manifest: '.idphint-files.json',
      files: new Map<string, string | Buffer>([...logos.files, ...compileFeed(logos.feed)]),
    },
  ];
  if (siteFiles) folders.push(siteFolder(out, await siteFiles(logos.feed)));
  const files = await publish(folders);
  const { notes } = logos.feed;
  const kept = {
    providers: providers.length,
    hidden: providers.filter((provider) => provider.hidden).length,
    services: read.services.length,
    logos: logos.files.size,
    excluded: read.providers.length - providers.length,
    skipped: notes.filter(({ code }) => code === 'entry-skipped').length,
  };
  const lines = [
    ...sources.map(
      ({ name, verified }) => `Read ${name} (${verified ? 'signature verified' : 'not verified'})`,
    ),
    `Kept ${counted(kept.providers, 'provider')} (${kept.hidden} hidden), ${counted(kept.services, 'service')} and ${counted(kept.logos, 'logo file')}.`,
    `Excluded ${kept.excluded} by filter, and skipped ${kept.skipped} as unusable.`,
    ...sampleOf(notes),
    `${out}: ${counted(files.written, 'file')} written, ${files.unchanged} unchanged, ${files.removed} removed.`,
  ];
  return { text: lines.join('\n'), json: { out, sources, ...kept, files, notes } };
}

/** Pages go last, when all that they name is in place. */
function siteFolder(dir: string, files: Files): Folder {
  const isPage = ([path]: [string, unknown]): number => Number(path.endsWith('.html'));
  const ordered = [...files].sort((a, b) => isPage(a) - isPage(b));
  return { dir, manifest: '.idphint-site.json', files: new Map(ordered) };
}

const NOTES_PER_CODE = 3;

function sampleOf(notes: readonly Note[]): string[] {
  return [...new Set(notes.map((note) => note.code))].flatMap((code) => {
    const all = notes.filter((note) => note.code === code);
    const more = all.length - NOTES_PER_CODE;
    const shown = all.slice(0, NOTES_PER_CODE).map((note) => note.message);
    return [...shown, ...(more > 0 ? [`${more} more; --json lists them.`] : [])].map(
      (line) => `  ${code}: ${line}`,
    );
  });
}
