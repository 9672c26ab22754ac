import type { Source, SourceInput } from './source';

/** Tells a source from a URL or a hand-typed list. */
export const isSource = (input: SourceInput): input is Source => 'key' in Object(input);
