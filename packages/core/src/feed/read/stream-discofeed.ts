import { readDiscoFeedEntry } from './formats/discofeed';
import { createListStream, type ListStream } from './list-stream';

// A chunk for the commonest source, without the readers of all other formats.

export const createStream = (): ListStream => createListStream(readDiscoFeedEntry);
