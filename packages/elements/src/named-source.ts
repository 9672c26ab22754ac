import { compiledSource, IdpHintError, readFeed, urlSource, type Source } from '@idphint/core';
import { onDemand } from './on-demand';
import type { Settings } from './settings';

/** A list is read as a file would be, by the readers that load on demand. */
const listSource = (json: string): Source => ({
  key: json,
  list: () => readFeed(json, { baseUrl: document.baseURI }),
});

/** The source that the settings name. */
export async function namedSource(settings: Settings): Promise<Source> {
  const { source, sourceType = 'url', refuseExpired } = settings;
  if (!source)
    throw new IdpHintError('option-invalid', 'The attribute source is missing; give it the URL of a feed.');
  if (typeof source !== 'string' && !(source instanceof URL)) {
    return 'key' in source ? source : listSource(JSON.stringify(source));
  }
  const options = { refuseExpired: refuseExpired === true || undefined };
  if (sourceType === 'url') return urlSource(source, options);
  if (sourceType === 'compiled') return compiledSource(source, options);
  const { SERVER_SOURCES } = await onDemand(import('./lazy/servers'));
  return SERVER_SOURCES[sourceType](String(source), options);
}
