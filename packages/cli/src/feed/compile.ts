import { compileFeed, filterNotes, filterProviders, type Feed, type Filter } from '@idphint/core';
import { join } from 'node:path';
import type { Result } from '../commands/command';
import { usageError } from '../failure';
import type { Files, Folder } from '../publish/folder-update';
import { publish } from '../publish/publish';
import { addRorData } from '../ror';
import { progress, warn } from '../terminal';
import { changeWarnings } from './change-warnings';
import { settingsFrom, type FeedFlags } from './flags';
import { checkCounts, checkSizes } from './limits';
import { loadSources } from './load';
import { extractLogos } from './logos';
import { noProviders, report } from './report';
import { sourceWarnings } from './source-warnings';
import { readState, STATE_FILE, stateText } from './state';
import { judge } from './warning';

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
  const { out, filter, load, policy, rorFile } = settingsFrom(flags);
  const dir = siteFiles ? join(out, 'feed') : out;
  const { feed: read, sources } = await loadSources(names, load);
  const trusted = applyFilter(read, filter);
  checkCounts(trusted);
  const doubts = [
    ...sources.flatMap((source) => sourceWarnings(source, policy)),
    ...changeWarnings(await readState(dir), trusted, sources, policy),
  ];
  const warnings = judge(doubts, policy);

  const ror = rorFile === undefined ? undefined : await addRorData(trusted.providers, rorFile);
  progress('Compiling');
  const { feed, files: logos } = extractLogos({ ...trusted, providers: ror?.providers ?? trusted.providers });
  const compiled = compileFeed(feed);
  checkSizes(compiled);
  const folders: Folder[] = [
    {
      dir,
      manifest: '.idphint-files.json',
      files: new Map<string, string | Buffer>([...logos, ...compiled]),
      records: new Map([[STATE_FILE, stateText(feed, sources)]]),
    },
  ];
  if (siteFiles) folders.push(siteFolder(out, await siteFiles(feed)));
  const files = await publish(folders);

  for (const { code, message } of warnings) warn(`${code}: ${message}`);
  const excluded = read.providers.length - feed.providers.length;
  return report({ out, sources, feed, excluded, logos: logos.size, files, warnings, ror });
}

function applyFilter(read: Feed, filter: Filter): Feed {
  const notes = [...read.notes, ...filterNotes(read.providers, filter)];
  const providers = filterProviders(read.providers, filter);
  if (!providers.length) throw noProviders({ ...read, notes });
  return { ...read, providers, notes };
}

/** Pages go last, when all that they name is in place. */
function siteFolder(dir: string, files: Files): Folder {
  const isPage = ([path]: [string, unknown]): number => Number(path.endsWith('.html'));
  const ordered = [...files].sort((a, b) => isPage(a) - isPage(b));
  return { dir, manifest: '.idphint-site.json', files: new Map(ordered) };
}
