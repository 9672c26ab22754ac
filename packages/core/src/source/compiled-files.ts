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
 * Ids are looked up in a fixed set of files. Every build writes them all, so no file that a deployment leaves
 * behind can keep an entity alive. With this many, one of eduGAIN's is about a packet. It is part of the format.
 */
export const BUCKET_COUNT = 1024;
export const bucketAt = (number: number): string => `lookup/${number % BUCKET_COUNT}.json`;
export const bucketOf = (hash: string): string => bucketAt(parseInt(hash.slice(0, 3), 16));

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
