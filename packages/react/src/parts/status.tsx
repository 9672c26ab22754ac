import type { PickerState } from '@idphint/core/picker';
import { useEffect, useState, type ReactNode } from 'react';
import type { FullLocale } from '../i18n/locale';
import { phraseOf, plural, textOf } from '../i18n/phrase';
import { useLook } from '../shell/look';
import { usePicker } from '../store/store';
import { NOTICES } from './messages';

/** A screen reader would queue a count for every key, so the region waits for a pause. */
const PAUSE_MS = 350;

/** What is said of the state. Failures are alerts of their own. */
function statusOf(state: PickerState, locale: FullLocale): string {
  const { view, busy, hinted, notice } = state;
  const { messages, lang } = locale;
  if (busy) {
    const rows = [...hinted, ...state.remembered, ...state.suggested, ...state.rows];
    const row = rows.find(({ match }) => match.provider.id === busy.provider.id);
    return row ? textOf(phraseOf(messages.continuing, row, locale)) : '';
  }
  if (state.loading) return state.held ? messages.looking : messages.loading;
  if (state.error) return '';
  if (view === 'search' && state.searching) return plural(messages.results, state.total, lang);
  if (view === 'several') return plural(messages.results, hinted.length, lang);
  return notice && notice !== 'select-failed' ? messages[NOTICES[notice]] : '';
}

/** The live region. It stays mounted, and listens to the store outside of rendering, so a key does not redraw it. */
export function Status({ said }: { said: { text: string } | undefined }): ReactNode {
  const picker = usePicker();
  const { lang, dir, messages } = useLook();
  const [status, setStatus] = useState<{ text: string; after: typeof said }>();

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    function speakSoon(): void {
      clearTimeout(timer);
      timer = setTimeout(
        () => setStatus({ text: statusOf(picker.getState(), { lang, dir, messages }), after: said }),
        PAUSE_MS,
      );
    }
    if (!said) speakSoon();
    const stop = picker.subscribe(speakSoon);
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [picker, lang, dir, messages, said]);

  return (
    <div role="status" className="idphint-status">
      {status?.after === said ? status?.text : said?.text}
    </div>
  );
}
