import type { PickerState } from '@idphint/core/picker';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useLook } from '../shell/look';
import { usePicker } from '../store/store';
import { statusOf } from './status-text';

/** A screen reader would queue a count for every key, so the region waits for a pause. */
const PAUSE_MS = 350;

/** The advice may be the deployer's own markup, and in a custom element it stands in a slot. */
function adviceBeside(region: Element | null): string {
  const advice = region?.parentElement?.querySelector('.idphint-not-listed .idphint-advice');
  const nodes = advice?.querySelector('slot')?.assignedNodes() ?? [advice];
  return nodes.map((node) => node?.textContent).join(' ');
}

/**
 * Whether the box has just taken the focus from a control that is gone, or that a dialog has made inert. Orca in
 * Firefox follows such a move in silence.
 */
function hasTakenFocus(region: Element | null, before: PickerState | undefined): boolean {
  const isNew = before ? before.view !== 'search' : !!region?.closest('dialog');
  return isNew && !!region?.parentElement?.querySelector('.idphint-input:focus');
}

/** The live region. It stays mounted, and listens to the store outside of rendering, so a key does not redraw it. */
export function Status({ said }: { said: { text: string } | undefined }): ReactNode {
  const picker = usePicker();
  const { lang, namesLang, dir, messages } = useLook();
  const [status, setStatus] = useState<{ text: string; after: typeof said }>();
  const region = useRef<HTMLDivElement>(null);
  const spoken = useRef<PickerState>(undefined);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function speak(): void {
      const [state, before] = [picker.getState(), spoken.current];
      const hearing = {
        advice: adviceBeside(region.current),
        wasLoading: before?.loading,
        drawn: before?.query === state.query && !before.loading ? before.rows.length : undefined,
      };
      const box =
        !state.inputValue && hasTakenFocus(region.current, before) ? `${messages.searchLabel}. ` : '';
      const news = statusOf(state, { lang, namesLang, dir, messages }, hearing);
      spoken.current = state;
      setStatus({ text: (box + news).trim(), after: said });
    }
    function speakSoon(): void {
      clearTimeout(timer);
      timer = setTimeout(speak, PAUSE_MS);
    }
    if (!said) speakSoon();
    const stop = picker.subscribe(speakSoon);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [picker, lang, namesLang, dir, messages, said]);

  return (
    <div ref={region} role="status" className="idphint-status">
      {status?.after === said ? status?.text : said?.text}
    </div>
  );
}
