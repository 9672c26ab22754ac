import { expiryNotes } from '../feed/compiled/expiry';
import { OUTLINE_VERSION, type Table } from '../feed/compiled/layout';
import { createOutlineReader } from '../feed/compiled/read-outline';
import { writeOutline } from '../feed/compiled/write-outline';
import type { Feed, Provider } from '../feed/model/model';
import { inSlices } from '../slices';
import { parse, toFeed, type Folder } from './compiled-files';
import { emptyFeed, type CallOptions, type Outline } from './source';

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

// These two are not tried again: the list is, and a 404 that lacks its CORS headers looks like a passing fault.

async function readOutline(folder: Folder, call?: CallOptions): Promise<Outline | undefined> {
  const reader = createOutlineReader();
  await folder.download(OUTLINE, {
    ...call,
    retries: 0,
    onBytes: (bytes) => inSlices(reader.read(bytes), OUTLINE_SLICE_MS),
  });
  const outline = reader.finish();
  if (!outline) return undefined;
  const { providers, table, stamp } = outline;
  return {
    ...emptyFeed(),
    notes: expiryNotes(outline.validUntil),
    providers,
    complete: (later) => orList(readDetails(folder, table, stamp, later), folder, later),
  };
}

async function readDetails(
  folder: Folder,
  table: Table,
  stamp?: string,
  call?: CallOptions,
): Promise<Feed | undefined> {
  const reply = await folder.download(DETAILS, { ...call, retries: 0 });
  const details = parse(reply);
  if (details.version !== OUTLINE_VERSION || details.stamp !== stamp) return undefined;
  return toFeed({ providers: { ...table, ...details.providers } }, reply.url);
}
