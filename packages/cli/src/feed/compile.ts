import { filterNotes, filterProviders, type Feed, type Note } from '@idphint/core';
import { join } from 'node:path';
import type { Result } from '../commands/command';
import { Failure, usageError } from '../failure';
import { applyProfiles } from '../profiles';
import type { Folder } from '../publish/folder-update';
import { publish } from '../publish/publish';
import { addRorData } from '../ror';
import { progress, warn } from '../terminal';
import { changeWarnings } from './change-warnings';
import { combine, type Combined } from './combine';
import { settingsFrom, type FeedFlags, type Settings } from './flags';
import { feedFolder } from './folder';
import { checkCounts } from './limits';
import { loadSources, type LoadedSource } from './load';
import { extractLogos } from './logos';
import { watchForNewer } from './overlap';
import { noProviders, report } from './report';
import { resultWarnings, sourceWarnings } from './source-warnings';
import { readState } from './state';
import { hasForeignStatus, STATUS_FILE } from './status';
import { judge, type Warning } from './warning';

/** A site's own folder, given the feed as it is published, and what will not work as the operator may expect. */
export type BuildSite = (feed: Feed, out: string) => Promise<{ folder: Folder; advice: string[] }>;

/**
 * Loads, verifies, filters and compiles the sources, and publishes them in `--out`. With `buildSite`, the site goes
 * to `--out` and the feed to its folder `feed`, all in one step.
 */
export async function compileAndPublish(
  flags: FeedFlags,
  names: readonly string[],
  buildSite?: BuildSite,
): Promise<Result> {
  if (!names.length) throw usageError('At least one SOURCE is needed.');
  const settings = settingsFrom(flags);
  const { out, rorFile } = settings;
  const dir = buildSite ? join(out, 'feed') : out;
  const startedAt = Date.now();
  const giveWayToNewer = watchForNewer(dir, startedAt);

  const sources = await loadSources(names, settings.load);
  const supplements = await loadSources(settings.supplements, settings.load);
  // Otherwise --strict would blame the sources for being older.
  await giveWayToNewer(sources);
  const trusted = await decide(sources, supplements, dir, settings).catch((error: unknown) => {
    for (const source of [...sources, ...supplements]) source.forget();
    throw error;
  });

  const ror = rorFile === undefined ? undefined : await addRorData(trusted.feed.providers, rorFile);
  progress('Compiling');
  const { feed, files: logos } = extractLogos({
    ...trusted.feed,
    providers: ror?.providers ?? trusted.feed.providers,
  });
  const outcome = { ...trusted, feed, logos, sources, startedAt, validUntil: earliestExpiry(sources) };
  const site = await buildSite?.(feed, out);
  const folders = [feedFolder(dir, outcome), ...(site ? [site.folder] : [])];
  const files = await publish(folders, () => giveWayToNewer(sources));

  const advice = [...trusted.advice, ...adviceOnFolder(dir), ...(site?.advice ?? [])];
  for (const { code, message } of trusted.warnings) warn(`${code}: ${message}`);
  for (const line of advice) warn(line);
  return report({
    ...outcome,
    sources: [...sources, ...supplements],
    out,
    logos: logos.size,
    files,
    advice,
    ror,
  });
}

interface Trusted extends Omit<Combined, 'sources'> {
  /** How many providers the filter has left out. */
  excluded: number;
  warnings: Warning[];
}

/** @throws {Failure} where what the sources hold is not to be published. */
async function decide(
  sources: readonly LoadedSource[],
  supplements: readonly LoadedSource[],
  dir: string,
  settings: Settings,
): Promise<Trusted> {
  const { load, policy, filter, profiles } = settings;
  if (load.verify && !sources.some(({ signer }) => signer))
    throw new Failure('signature-missing', '--cert was given, but no source is signed XML.');
  const earlier = await readState(dir);
  const combined = await combine(sources, supplements, earlier.amended);
  const origins = combined.sources.map((source) => ({ ...source, name: source.given }));
  const feed = applyFilters(applyProfiles(combined.feed, origins, filter, profiles), settings);
  checkCounts(feed);
  const doubts = [
    ...[...sources, ...supplements].flatMap((source) => sourceWarnings(source, policy)),
    ...resultWarnings(feed),
    ...changeWarnings(earlier, feed, sources, policy),
  ];
  const excluded = combined.feed.providers.length - feed.providers.length;
  const advice = [...combined.advice, ...feed.notes.filter(isOnAFlag).map(({ message }) => message)];
  return { amended: combined.amended, feed, excluded, advice, warnings: judge(doubts, policy) };
}

/** A profile flag that no longer fits is the operator's to mend, so cron should mail it. */
const isOnAFlag = ({ code }: Note): boolean => code === 'profile-unknown' || code === 'option-ignored';

function applyFilters(read: Feed, { filter, excludedServices }: Settings): Feed {
  const unmet = excludedServices
    .filter((id) => !read.services.some((service) => service.id === id))
    .map((id): Note => ({ code: 'filter-unmet', message: `No service has the id ${JSON.stringify(id)}.` }));
  const notes = [...read.notes, ...filterNotes(read.providers, filter), ...unmet];
  const providers = filterProviders(read.providers, filter);
  if (!providers.length) throw noProviders({ ...read, notes });
  return { providers, services: read.services.filter(({ id }) => !excludedServices.includes(id)), notes };
}

/** The feed is as old as the first of its sources to expire. */
function earliestExpiry(sources: readonly LoadedSource[]): number | undefined {
  const dates = sources.flatMap(({ feed }) => feed.validUntil ?? []);
  return dates.length ? Math.min(...dates) : undefined;
}

const adviceOnFolder = (dir: string): string[] =>
  hasForeignStatus(dir)
    ? [
        `${join(dir, STATUS_FILE)} was not written by idphint, so this run's status is missing. Move that file.`,
      ]
    : [];
