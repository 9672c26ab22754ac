import { IdpHintError, proxy, shibboleth, thirdPartyLogin, type Handoff } from '@idphint/core';
import type { Settings } from './settings';

/** The handoff that the settings name. */
export function handoffOf(settings: Settings): Handoff | undefined {
  const { handoff, handoffUrl: url, handoffTarget: target, handoffParam: param } = settings;
  if (!handoff && (url ?? target ?? param)) {
    throw new IdpHintError('option-invalid', 'A handoff-… attribute needs the attribute handoff.');
  }
  if (typeof handoff !== 'string') return handoff;
  if (handoff === 'shibboleth') return shibboleth({ url, target });
  if (!url) throw new IdpHintError('option-invalid', `handoff="${handoff}" needs the attribute handoff-url.`);
  return handoff === 'proxy' ? proxy({ url, param }) : thirdPartyLogin({ url, target });
}
