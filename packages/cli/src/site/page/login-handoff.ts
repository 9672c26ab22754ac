import { proxy, shibboleth, thirdPartyLogin, type Handoff } from '@idphint/core';
import type { PickerSettings } from './settings';

/** The handoff of a site that is a login page. The command has checked the flags. */
export function loginHandoff({
  handoff,
  handoffUrl: url,
  handoffTarget: target,
}: PickerSettings): Handoff | undefined {
  if (handoff === 'shibboleth') return shibboleth({ url, target: target ?? homeUnlessAsked(url) });
  if (!handoff || !url) return undefined;
  return handoff === 'proxy' ? proxy({ url }) : thirdPartyLogin({ url, target });
}

/** `shibboleth()` would come back to this page, which has nothing to show to a person who is signed in. */
function homeUnlessAsked(handlerUrl = ''): string | undefined {
  const isAsked = [location.search, handlerUrl].some((url) => /[?&]target=[^&]/.test(url));
  return isAsked ? undefined : `${location.origin}/`;
}
