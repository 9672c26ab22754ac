import { COMPILED_VERSION, OUTLINE_VERSION, type CompiledFile } from '../feed/compiled-layout';
import { readTable } from '../feed/compiled-table';
import type { Feed, Provider, Service } from '../feed/model';
import { readFeed } from '../feed/read-feed';
import { inSlices } from '../slices';
import { DETAILS, fileOf, LIST, OUTLINE, SERVICES } from './compiled-files';
import { lookupEach, withoutSlash } from './lookup-each';
import { downloadFeed, hasCode, type Download } from './request';
import type { CallOptions, Outline, RequestOptions, Source } from './source';
import { fetchFeed, naming } from './url';

export { compileFeed } from './compiled-write';

/** Past this many ids, the whole lists are cheaper than a request for each. */
const MAX_LOOKUPS = 8;

// For a missing file, hosts of single-page apps send index.html, and buckets that hide their listing send 403.
const isMissingFile = (error: unknown): boolean =>
  hasCode(error, 'source-not-found', 'feed-html') || (error instanceof Error && error.cause === 403);

/**
 * The output of `idphint feed`, given the URL of its folder. A hinted or remembered provider costs one small
 * request, and the list loads only for a search.
 */
export function compiledSource(folderUrl: string | URL, options: RequestOptions = {}): Source {
  const folder = withoutSlash(folderUrl).replace(/\/providers\.json$/, '');
  const download = (file: string, call?: CallOptions): Promise<Download> =>
    downloadFeed(`${folder}/${file}`, { ...options, ...call });
  const get = (file: string, call?: CallOptions): Promise<Feed> =>
    fetchFeed(`${folder}/${file}`, { ...options, ...call });

  /** The list stands in for a file that is missing, damaged, of a later version or of another build. */
  async function orList(load: Promise<Outline | undefined>, call?: CallOptions): Promise<Outline> {
    return (await load.catch(() => undefined)) ?? get(LIST, call);
  }

  /** Without retries: the list has them, and a 404 that lacks its CORS headers looks like a passing fault. */
  const downloadPart = (file: string, call?: CallOptions): Promise<Download> =>
    downloadFeed(`${folder}/${file}`, { ...options, ...call, retries: 0 });

  async function loadOutline(call?: CallOptions): Promise<Outline | undefined> {
    const reply = await downloadPart(OUTLINE, call);
    const outline = parse(reply);
    if (outline.idphint !== 'outline' || outline.version !== OUTLINE_VERSION) return undefined;
    const complete = (later?: CallOptions): Promise<Feed> => orList(loadDetails(outline, later), later);
    return { ...(await toFeed(outline, reply.url)), complete };
  }

  async function loadDetails(
    { stamp, providers }: CompiledFile,
    call?: CallOptions,
  ): Promise<Feed | undefined> {
    const reply = await downloadPart(DETAILS, call);
    const details = parse(reply);
    if (details.idphint !== 'details' || details.version !== OUTLINE_VERSION || details.stamp !== stamp)
      return undefined;
    return toFeed({ providers: providers && { ...providers, ...details.providers } }, reply.url);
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
  const none = Object.freeze([]);
  const lists = { domains: none, keywords: none, categories: none, assurance: none, registrars: none };
  return {
    providers: await inSlices(readTable<Provider>(providers, { logos: none, hidden: false, ...lists }, url)),
    services: await inSlices(readTable<Service>(services, { logos: none, returnUrls: none }, url)),
    notes: [],
  };
}
