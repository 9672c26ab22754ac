import { useRef, type RefObject } from 'react';
import { useBeforePaint } from './dom';

/**
 * Offers `onEscape` each Escape that is pressed on one of our elements inside `area`. Where it returns true, nobody
 * else hears of the key. It listens on the window, because the menus and modals of Bootstrap, Radix and their kin
 * close from the document's capture phase, which comes before any handler of an element.
 */
export function useEscape(
  area: RefObject<Element | null>,
  onEscape: (event: KeyboardEvent) => boolean,
): void {
  const latest = useRef(onEscape);
  useBeforePaint(() => {
    latest.current = onEscape;
  });

  useBeforePaint(() => {
    function listen(event: KeyboardEvent): void {
      if (event.key !== 'Escape') return;
      const path = event.composedPath() as Element[];
      const isOurs = path.includes(area.current as Element) && path[0]?.matches('[class^=idphint]');
      if (!isOurs) return;
      // An input method uses it to drop a word. Safari then has only the code 229 to show for that.
      // eslint-disable-next-line @typescript-eslint/no-deprecated
      const isComposing = event.isComposing || event.keyCode === 229;
      if (!isComposing && !latest.current(event)) return;
      if (!isComposing) event.preventDefault();
      event.stopImmediatePropagation();
    }
    addEventListener('keydown', listen, true);
    return () => removeEventListener('keydown', listen, true);
  }, [area]);
}
