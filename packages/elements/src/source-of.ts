import { compiledSource, IdpHintError, urlSource, type Source } from '@idphint/core';
import { onDemand } from './on-demand';
import type { Settings } from './settings';

/** The source that the settings name. */
export async function sourceOf({ source, sourceType = 'url' }: Settings): Promise<Source> {
  if (!source)
    throw new IdpHintError('option-invalid', 'The attribute source is missing; give it the URL of a feed.');
  if (typeof source !== 'string' && !(source instanceof URL)) {
    return 'key' in source ? source : (await onDemand(import('./lazy/lists'))).toSource(source);
  }
  if (sourceType === 'url') return urlSource(source);
  if (sourceType === 'compiled') return compiledSource(source);
  const { SERVER_SOURCES } = await onDemand(import('./lazy/servers'));
  return SERVER_SOURCES[sourceType](String(source));
}
