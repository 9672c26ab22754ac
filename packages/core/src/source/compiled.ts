import { expiryNotes } from '../feed/compiled/expiry';
import { COMPILED_VERSION } from '../feed/compiled/layout';
import type { Feed } from '../feed/model/model';
import { readFeed } from '../feed/read/read-feed';
import { bucketOf, fileOf, LIST, parse, SERVICES, toFeed } from './compiled-files';
import { loadOutline } from './compiled-outline';
import { lookupEach, withoutSlash } from './lookup-each';
import { downloadFeed, hasCode, type Download, type DownloadOptions } from './request';
import { sha1 } from './sha1';
import type { CallOptions, RequestOptions, Source } from './source';
import { checkExpiry, fetchFeed, naming } from './url';

export { compileFeed } from './compiled-write';

/** Past this many ids, the whole lists are cheaper than a request for each. */
const MAX_LOOKUPS = 8;

// For a missing file, hosts of single-page apps send index.html, and buckets that hide their listing send 403.
const isMissingFile = (error: unknown): boolean =>
  hasCode(error, 'source-not-found', 'feed-html') || (error as Error).cause === 403;

/** A page cannot see the status of another origin's 404 that lacks its CORS headers. */
const mayBeMissingFile = (error: unknown, folder: string): boolean =>
  (error as Error).cause instanceof TypeError &&
  typeof location === 'object' &&
  new URL(folder, location.href).origin !== location.origin;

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
  const list = (call?: CallOptions): Promise<Feed> => get(LIST, call);

  /** A bucket's word is final. Only a folder without buckets is asked for the id's own file, which may be stale. */
  async function lookUp(id: string, call?: CallOptions): Promise<Feed> {
    const hash = sha1(id);
    try {
      return checkExpiry(await readLookup(await download(bucketOf(hash), call)), options);
    } catch (error) {
      if (!isMissingFile(error) && !mayBeMissingFile(error, folder)) throw error;
      return readLookup(await download(fileOf(hash), call));
    }
  }

  return {
    key: JSON.stringify(['compiled', folder, options.refuseExpired]),
    list,
    outline: async (call) => checkExpiry(await loadOutline({ download, list }, call), options),
    async lookup(ids, call) {
      if (ids.length <= MAX_LOOKUPS) return lookupEach(ids, (id) => lookUp(id, call), isMissingFile);
      const [listed, { services }] = await Promise.all([list(call), get(SERVICES, call)]);
      return { ...listed, services };
    },
  };
}

/** A sound file needs no further chunk. Anything else goes to the readers, which repair it or name its fault. */
async function readLookup(reply: Download): Promise<Feed> {
  try {
    const file = parse(reply);
    if (file.idphint === COMPILED_VERSION)
      return { ...(await toFeed(file, reply.url)), notes: expiryNotes(file.validUntil) };
  } catch {
    // The readers have the better message.
  }
  return naming(reply.url, () => readFeed(reply.bytes, { baseUrl: reply.url, encoding: reply.charset }));
}
