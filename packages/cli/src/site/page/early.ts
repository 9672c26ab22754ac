// This stands inside the page, and starts a first visitor's downloads one round trip before `start.ts` could. It only
// saves time: where it is in doubt it does nothing, and the page works where a policy blocks it.

import { preload, purposeOf, readSettings } from './settings';
import type { EarlyWindow } from './head-start';

function mayHaveChoices(): boolean {
  try {
    return /"id"|_saml_idp=/.test(`${localStorage.getItem('idphint:choices') ?? ''} ${document.cookie}`);
  } catch {
    return false;
  }
}

function askForOutline(): void {
  const controller = new AbortController();
  const reply = fetch('feed/outline.json', { signal: controller.signal }).catch(() => undefined);
  (window as EarlyWindow).earlyOutline = { reply, controller };
}

const settings = readSettings();
const mayHaveHint = /hint/i.test(location.search + location.hash);
if (!mayHaveHint) {
  const needsList = purposeOf(settings) !== 'about' && !settings.picker.suggested && !mayHaveChoices();
  if (needsList) askForOutline();
  preload(settings, needsList ? ['views', 'search'] : ['views']);
  // The first use of Intl takes a slow phone a tenth of a second. Until the scripts arrive it has nothing else to do.
  setTimeout(() => new Intl.NumberFormat(new Intl.DateTimeFormat().resolvedOptions().locale));
}
