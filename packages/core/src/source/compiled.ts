import { COMPILED_VERSION, OUTLINE_VERSION, type CompiledFile, type Table } from '../feed/compiled/layout';
import { newProvider, newService, readTable } from '../feed/compiled/table';
import type { Feed } from '../feed/model/model';
import { readFeed } from '../feed/read/read-feed';
import { createOutlineReader } from '../feed/compiled/read-outline';
import { inSlices } from '../slices';
import { DETAILS, fileOf, LIST, OUTLINE, SERVICES } from './compiled-files';
import { lookupEach, withoutSlash } from './lookup-each';
import { downloadFeed, hasCode, type Download, type DownloadOptions } from './request';
import { emptyFeed, type CallOptions, type Outline, type RequestOptions, type Source } from './source';
import { fetchFeed, naming } from './url';

export { compileFeed } from './compiled-write';

/** Past this many ids, the whole lists are cheaper than a request for each. */
const MAX_LOOKUPS = 8;

/** Longer than usual, since a person waits for this work, and each pause costs a frame. */
const OUTLINE_SLICE_MS = 30;

// For a missing file, hosts of single-page apps send index.html, and buckets that hide their listing send 403.
const isMissingFile = (error: unknown): boolean =>
  hasCode(error, 'source-not-found', 'feed-html') || (error instanceof Error && error.cause === 403);

/**
 * The output of `idphint feed`, given the URL of its folder. A hinted or remembered provider costs one small
 * request, and the list loads only for a search.
 */
export function compiledSource(folderUrl: string | URL, options: RequestOptions = {}): Source {
  const folder = withoutSlash(folderUrl).replace(/\/providers\.json$/, '');
  const download = (file: string, call?: DownloadOptions): Promise<Download> =>
    downloadFeed(`${folder}/${file}`, { ...options, ...call });
  const get = (file: string, call?: CallOptions): Promise<Feed> =>
    fetchFeed(`${folder}/${file}`, { ...options, ...call });

  /** The list stands in for a file that is missing, damaged, of a later version or of another build. */
  async function orList(load: Promise<Outline | undefined>, call?: CallOptions): Promise<Outline> {
    return (await load.catch(() => undefined)) ?? get(LIST, call);
  }

  // These two are not tried again: the list is, and a 404 that lacks its CORS headers looks like a passing fault.

  async function loadOutline(call?: CallOptions): Promise<Outline | undefined> {
    const reader = createOutlineReader();
    await download(OUTLINE, {
      ...call,
      retries: 0,
      onBytes: (bytes) => inSlices(reader.read(bytes), OUTLINE_SLICE_MS),
    });
    const outline = reader.finish();
    if (!outline) return undefined;
    const { providers, table, stamp } = outline;
    return {
      ...emptyFeed(),
      providers,
      complete: (later) => orList(loadDetails(table, stamp, later), later),
    };
  }

  async function loadDetails(table: Table, stamp?: string, call?: CallOptions): Promise<Feed | undefined> {
    const reply = await download(DETAILS, { ...call, retries: 0 });
    const details = parse(reply);
    if (details.version !== OUTLINE_VERSION || details.stamp !== stamp) return undefined;
    return toFeed({ providers: { ...table, ...details.providers } }, reply.url);
  }

  return {
    key: JSON.stringify(['compiled', folder]),
    list: (call) => get(LIST, call),
    outline: (call) => orList(loadOutline(call), call),
    async lookup(ids, call) {
      if (ids.length <= MAX_LOOKUPS)
        return lookupEach(ids, (id) => download(fileOf(id), call).then(readLookup), isMissingFile);
      const [list, { services }] = await Promise.all([get(LIST, call), get(SERVICES, call)]);
      return { ...list, services };
    },
  };
}

const parse = ({ bytes }: Download): CompiledFile =>
  JSON.parse(new TextDecoder().decode(bytes)) as CompiledFile;

/** A sound file needs no further chunk. Anything else goes to the readers, which repair it or name its fault. */
async function readLookup(reply: Download): Promise<Feed> {
  try {
    const file = parse(reply);
    if (file.idphint === COMPILED_VERSION) return await toFeed(file, reply.url);
  } catch {
    // The readers have the better message.
  }
  return naming(reply.url, () => readFeed(reply.bytes, { baseUrl: reply.url, encoding: reply.charset }));
}

async function toFeed({ providers, services }: Partial<CompiledFile>, url: string): Promise<Feed> {
  return {
    providers: await inSlices(readTable(providers, newProvider, url)),
    services: await inSlices(readTable(services, newService, url)),
    notes: [],
  };
}
