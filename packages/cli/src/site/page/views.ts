import '@idphint/elements';
import type { IdpElement } from '@idphint/elements';
import { fillPage } from './frame';

/** The page has no other job, so the picker takes the focus. */
export function showPicker(
  kind: 'discovery' | 'picker',
  settings: Partial<IdpElement>,
  hasOffers: boolean,
): void {
  const element = Object.assign(document.createElement(`idp-${kind}`), settings);
  // On a phone, the keyboard would cover what is on offer.
  const takesFocus = !hasOffers || !matchMedia('(pointer: coarse)').matches;
  element.toggleAttribute('autofocus', takesFocus);
  if (hasOffers && takesFocus) muteFirstFocus(element);
  fillPage(element);
}

/** The box loads the list when it hears of the focus. Few who have an offer need that, and typing loads it too. */
function muteFirstFocus(element: HTMLElement): void {
  const root = element.shadowRoot;
  function mute(event: Event): void {
    if (!(event.target instanceof HTMLInputElement)) return;
    event.stopPropagation();
    root?.removeEventListener('focus', mute, true);
  }
  root?.addEventListener('focus', mute, true);
}
