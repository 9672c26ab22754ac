import type { MouseEvent } from 'react';

/**
 * Lets a click reach the component's outer element, or the custom element around that, and no further. A menu closes
 * on a click inside it, and would take our dialog with it. A link in a slot is left to the page's router.
 */
export function keepClick(event: MouseEvent): void {
  if ((event.target as Element).closest('a')) return;
  const { host } = event.currentTarget.getRootNode() as Partial<ShadowRoot>;
  if (host?.localName === 'idp-button') {
    host.addEventListener('click', (click) => click.stopPropagation(), { once: true });
    return;
  }
  event.stopPropagation();
  // Where React's root is the document, as in Next.js, the menu listens on the same node.
  event.nativeEvent.stopImmediatePropagation();
}
