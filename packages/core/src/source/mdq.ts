import type { Feed } from '../feed/model';
import { encode, setParams } from '../query';
import { shareableQuery } from '../search/shareable';
import { lookupEach, withoutSlash } from './lookup-each';
import { hasCode } from './request';
import { sha1 } from './sha1';
import { emptyFeed, type CallOptions, type RequestOptions, type Source } from './source';
import { fetchFeed } from './url';

export interface MdqSourceOptions extends RequestOptions {
  /**
   * `'xml'` is standard MDQ, which has no search: searching downloads all of `/entities`. `'json'` is
   * thiss-mdq or pyFF, which search on the server.
   * @default 'xml'
   */
  format?: 'xml' | 'json';
  /** A thiss-mdq trust profile: the id of the service that owns it, and its name. */
  trustProfile?: { service: string; name: string };
}

/** A link must not make a browser send hundreds of requests. */
const MAX_LOOKUPS = 32;

/** A Metadata Query server. `baseUrl` is the address before `/entities`. */
export function mdqSource(baseUrl: string | URL, options: MdqSourceOptions = {}): Source {
  const { format = 'xml', trustProfile } = options;
  const entities = `${withoutSlash(baseUrl).replace(/\/entities$/, '')}/entities`;
  const accept = format === 'json' ? 'application/json' : 'application/samlmetadata+xml';

  const get = (path: string, call?: CallOptions, q?: string): Promise<Feed> => {
    const params = { q, entityID: trustProfile?.service, trustProfile: trustProfile?.name };
    return fetchFeed(setParams(entities + path, params), { ...options, ...call, accept });
  };
  // thiss-mdq knows hashes only. So that no id can act as a path or as a hash, odd ones are hashed too.
  const pathOf = (id: string): string =>
    `/${format === 'xml' && /^\w[!-~]{0,500}$/.test(id) ? encode(id) : `%7Bsha1%7D${sha1(id)}`}`;

  const source: Source = {
    key: JSON.stringify(['mdq', entities, format, trustProfile]),
    async lookup(ids, call) {
      const load = (id: string): Promise<Feed> => get(pathOf(id), call);
      const feed = await lookupEach(ids.slice(0, MAX_LOOKUPS), load, (e) => hasCode(e, 'source-not-found'));
      if (ids.length > MAX_LOOKUPS) {
        feed.notes.push({ code: 'hint-limit', message: `Only the first ${MAX_LOOKUPS} ids were looked up.` });
      }
      return feed;
    },
  };
  if (format === 'xml') source.list = (call) => get('', call);
  else {
    source.search = (query, call) => {
      const q = shareableQuery(query);
      // An empty search would fetch everything.
      return q ? get('/', call, q) : Promise.resolve(emptyFeed());
    };
  }
  return source;
}
