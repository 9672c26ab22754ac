import type { CompiledFile } from '../feed/compiled/layout';
import { newProvider, newService, readTable } from '../feed/compiled/table';
import type { Feed } from '../feed/model/model';
import { inSlices } from '../slices';
import type { Download, DownloadOptions } from './request';
import { sha1 } from './sha1';
import type { CallOptions } from './source';

// The files of a compiled feed: their paths below its folder, and how a sound one is read.

export const LIST = 'providers.json';
export const SERVICES = 'services.json';
export const fileOf = (id: string): string => `ids/${sha1(id)}.json`;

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
