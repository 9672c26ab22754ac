import { forwardRef, useEffect, useRef, useState, type ComponentPropsWithoutRef } from 'react';
import { fillText, plural } from '../../i18n/format';
import { PickerContext } from '../context';
import { withoutOptions, type PickerOptions } from '../options';
import { classes, flag, mergeRefs } from '../part';
import { usePickerState, type PickerState } from '../state/use-picker-state';
import { rowText } from './row';

export interface PickerRootProps
  extends PickerOptions, Omit<ComponentPropsWithoutRef<'div'>, keyof PickerOptions> {}

/** What the live region says of the state. Failures are alerts of their own. */
function statusOf(state: PickerState): string {
  const { messages, lang, loading, searching, total, notice, view, hinted, busy } = state;
  if (busy) {
    const row = [...hinted, ...state.remembered, ...state.suggested, ...state.rows].find(
      ({ match }) => match.provider.id === busy.provider.id,
    );
    return row ? fillText(messages.continuing, { name: rowText(row, state) }) : '';
  }
  if (loading) return messages.loading;
  if (state.error) return '';
  if (view === 'search' && searching) return plural(messages.results, total, lang);
  if (view === 'several') return plural(messages.results, hinted.length, lang);
  return notice && notice !== 'selectFailed' ? messages[notice] : '';
}

/** A screen reader would queue a count for every key, so the region waits for a pause. */
const PAUSE_MS = 350;

export const Root = forwardRef<HTMLDivElement, PickerRootProps>(function Root(props, ref) {
  const { className, children, ...rest } = withoutOptions(props);
  const state = usePickerState(props);
  const element = useRef<HTMLDivElement>(null);

  const status = statusOf(state);
  const [spoken, announce] = useState('');
  useEffect(() => {
    const timer = setTimeout(announce, PAUSE_MS, status);
    return () => clearTimeout(timer);
  }, [status]);

  // The root holds the focus while the next view loads, then hands it to that view's first control.
  const holdsFocus = useRef(false);
  useEffect(() => {
    const root = element.current;
    if (!holdsFocus.current || state.view === 'loading') return;
    holdsFocus.current = false;
    if (root === document.activeElement) {
      root?.querySelector<HTMLElement>('.idphint-input, .idphint-primary, button.idphint-item')?.focus();
    }
  });
  const [, redraw] = useState({});
  function keepFocus(): void {
    holdsFocus.current = true;
    element.current?.focus({ preventScroll: true });
    redraw({});
  }

  return (
    <PickerContext.Provider value={{ ...state, announce, keepFocus }}>
      <div
        lang={state.lang}
        dir={state.dir}
        tabIndex={-1}
        data-view={state.view}
        data-busy={flag(state.busy)}
        data-color-scheme={props.colorScheme}
        {...rest}
        ref={mergeRefs(ref, element)}
        className={classes('idphint idphint-picker', className)}
      >
        {children}
        <div role="status" className="idphint-status">
          {spoken}
        </div>
      </div>
    </PickerContext.Provider>
  );
});
