import { COMPILED_VERSION } from '../feed/compiled/layout';
import type { Feed } from '../feed/model/model';
import { readFeed } from '../feed/read/read-feed';
import { fileOf, LIST, parse, SERVICES, toFeed } from './compiled-files';
import { loadOutline } from './compiled-outline';
import { lookupEach, withoutSlash } from './lookup-each';
import { downloadFeed, hasCode, type Download, type DownloadOptions } from './request';
import type { CallOptions, RequestOptions, Source } from './source';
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
  const download = (file: string, call?: DownloadOptions): Promise<Download> =>
    downloadFeed(`${folder}/${file}`, { ...options, ...call });
  const get = (file: string, call?: CallOptions): Promise<Feed> =>
    fetchFeed(`${folder}/${file}`, { ...options, ...call });

  const list = (call?: CallOptions): Promise<Feed> => get(LIST, call);

  return {
    key: JSON.stringify(['compiled', folder]),
    list,
    outline: (call) => loadOutline({ download, list }, call),
    async lookup(ids, call) {
      if (ids.length <= MAX_LOOKUPS)
        return lookupEach(ids, (id) => download(fileOf(id), call).then(readLookup), isMissingFile);
      const [listed, { services }] = await Promise.all([list(call), get(SERVICES, call)]);
      return { ...listed, services };
    },
  };
}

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
