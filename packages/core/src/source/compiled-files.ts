import { sha1 } from './sha1';

// The paths of a compiled feed, below its folder.

export const LIST = 'providers.json';
export const SERVICES = 'services.json';
export const OUTLINE = 'outline.json';
export const DETAILS = 'details.json';
export const fileOf = (id: string): string => `ids/${sha1(id)}.json`;
