import type { CompiledFile } from '../feed/compiled/layout';
import { newProvider, newService, readTable } from '../feed/compiled/table';
import type { Feed } from '../feed/model/model';
import { inSlices } from '../slices';
import type { Download, DownloadOptions } from './request';
import type { CallOptions } from './source';

// The files of a compiled feed: their paths below its folder, and how a sound one is read.

export const LIST = 'providers.json';
export const SERVICES = 'services.json';
export const STATUS = 'status.json';

/**
 * The look-up file of the ids whose hash starts so. Every build writes all of these, so no file that a
 * deployment leaves behind can keep an entity alive.
 */
export const bucketOf = (hash: string): string => `lookup/${hash.slice(0, 2)}.json`;
export const BUCKET_COUNT = 256;

/** The look-up file of one id, for pages and folders that know no buckets. */
export const fileOf = (hash: string): string => `ids/${hash}.json`;

export interface Folder {
  /** Loads the file with this path. */
  download: (path: string, options?: DownloadOptions) => Promise<Download>;
  /** Loads the whole list. */
  list: (call?: CallOptions) => Promise<Feed>;
}

export const parse = ({ bytes }: Download): CompiledFile =>
  JSON.parse(new TextDecoder().decode(bytes)) as CompiledFile;

export async function toFeed({ providers, services }: Partial<CompiledFile>, url: string): Promise<Feed> {
  return {
    providers: await inSlices(readTable(providers, newProvider, url)),
    services: await inSlices(readTable(services, newService, url)),
    notes: [],
  };
}
