import { expiryNotes } from '../feed/compiled/expiry';
import { OUTLINE_VERSION, type CompiledFile, type Table } from '../feed/compiled/layout';
import { createLineSplitter } from '../feed/compiled/lines';
import { newProvider, readTable, withColumns } from '../feed/compiled/table';
import { writeOutline } from '../feed/compiled/write-outline';
import type { Feed, Provider } from '../feed/model/model';
import { inSlices } from '../slices';
import { parse, type Folder } from './compiled-files';
import type { Download } from './request';
import type { CallOptions, Outline } from './source';

// The files of a compiled feed that make the first search quick. The list stands in for each of them.

const OUTLINE = 'outline.json';
const DETAILS = 'details.json';

/** Longer than usual, since a person waits for this work, and each pause costs a frame. */
const OUTLINE_SLICE_MS = 30;

/** Files are published in this order, so that an outline never comes before its details. */
export function outlineFiles(
  providers: readonly Provider[],
  stamp: string,
  validUntil?: string,
): [path: string, text: string][] {
  const [outline, details] = writeOutline(providers, stamp, validUntil);
  return [
    [DETAILS, details],
    [OUTLINE, outline],
  ];
}

export const loadOutline = (folder: Folder, call?: CallOptions): Promise<Outline> =>
  orList(readOutline(folder, call), folder, call);

/** The list stands in for a file that is missing, damaged, of a later version or of another build. */
async function orList(
  load: Promise<Outline | undefined>,
  folder: Folder,
  call?: CallOptions,
): Promise<Outline> {
  return (await load.catch(() => undefined)) ?? folder.list(call);
}

/**
 * Reads line by line, so that a slow phone does this work while it waits for the rest. The first line has every
 * column but the names, and each further line has the names of some rows.
 */
async function readOutline(folder: Folder, call?: CallOptions): Promise<Outline | undefined> {
  const providers: Provider[] = [];
  let head: CompiledFile | undefined;
  await downloadLines(folder, OUTLINE, call, function* (line) {
    if (head) head.providers?.names.push(...(JSON.parse(line.replace(/,$/, '')) as Table['names']));
    head ??= JSON.parse(`${line}]}`) as CompiledFile;
    yield* readTable(head.providers, newProvider, '', providers);
  });
  if (head?.version !== OUTLINE_VERSION || head.providers?.id.length !== providers.length) return undefined;
  const outline = { providers, services: [], notes: expiryNotes(head.validUntil) };
  return { ...outline, ...detailsOf(outline, head.stamp, folder) };
}

/** A running download serves both calls. Its first line has what a search reads, and the logos follow. */
function detailsOf(outline: Feed, stamp: string | undefined, folder: Folder): Omit<Outline, keyof Feed> {
  let onSearchable: (feed: Feed) => void;
  const searchable = new Promise<Feed>((resolve) => (onSearchable = resolve));
  let running: Promise<Feed> | undefined;

  function* join(details: CompiledFile, url: string): Generator<void, Feed> {
    if (details.version !== OUTLINE_VERSION || details.stamp !== stamp) throw new Error('Another build');
    const columns = details.providers ?? {};
    if (!Object.values<unknown[]>(columns).some((cells) => cells.length)) return outline;
    return { ...outline, providers: yield* withColumns(outline.providers, columns, url) };
  }

  async function readDetails(call?: CallOptions): Promise<Feed> {
    const reply = await downloadLines(folder, DETAILS, call, function* (line) {
      onSearchable(yield* join(JSON.parse(`${line}}}`) as CompiledFile, ''));
    });
    return inSlices(join(parse(reply), reply.url));
  }

  const complete = (call?: CallOptions): Promise<Feed> =>
    (running ??= orList(readDetails(call), folder, call).finally(() => (running = undefined)));

  return { complete, searchable: (call) => Promise.race([searchable, complete(call)]) };
}

/** Not tried again: the list is, and a 404 that lacks its CORS headers looks like a passing fault. */
function downloadLines(
  folder: Folder,
  path: string,
  call: CallOptions | undefined,
  readLine: (line: string) => Generator<void>,
): Promise<Download> {
  const linesIn = createLineSplitter();
  function* read(bytes: Uint8Array): Generator<void> {
    for (const line of linesIn(bytes)) yield* readLine(line);
  }
  return folder.download(path, {
    ...call,
    retries: 0,
    onBytes: (bytes) => inSlices(read(bytes), OUTLINE_SLICE_MS),
  });
}
