import { forwardRef, useEffect, useRef, type MouseEvent } from 'react';
import { phraseOf, Sentence } from '../../i18n/phrase';
import { en } from '../../locales/en';
import { choiceProps } from '../../parts/getters';
import { BUTTON, flag } from '../../shell/dom';
import { Frame, type DivProps } from '../../shell/frame';
import { Icon } from '../../shell/icon';
import { useLook } from '../../shell/look';
import { sortProps } from '../../shell/props';
import { Shell } from '../../shell/shell';
import { Store, usePicker, useSlice } from '../../store/store';
import type { IdpPickerProps } from '../idp-picker/idp-picker';
import { Layout } from '../idp-picker/layout';
import { Dialog } from './dialog';
import { keepClick } from './own-click';

export type IdpButtonProps = Omit<IdpPickerProps, 'autoContinue' | 'continueIfOnly' | 'skipDays'>;

/**
 * "Access through your institution", which opens the picker in a dialog. Once a provider is hinted or
 * remembered, the button names it and signs in there, and a link under it opens the picker.
 */
export const IdpButton = forwardRef<HTMLDivElement, IdpButtonProps>(function IdpButton(
  { header, footer, notListed, ...props },
  ref,
) {
  const { options, look, element } = sortProps(props);
  return (
    <Shell look={look} english={en} onError={options.onError}>
      <Store options={{ ...options, collapsible: true }}>
        <Access {...element} ref={ref}>
          <Layout {...{ header, footer, notListed }} />
        </Access>
      </Store>
    </Shell>
  );
});

/** The button, and the dialog with its children. */
const Access = forwardRef<HTMLDivElement, DivProps>(function Access({ children, ...props }, ref) {
  const picker = usePicker();
  const look = useLook();
  const { messages } = look;
  const { collapsed, known, busy, hasFailed, offersOthers } = useSlice((state) => ({
    collapsed: state.collapsed,
    known: state.known,
    busy: state.busy,
    hasFailed: state.collapsed && state.notice === 'select-failed',
    offersOthers: !!state.known && (state.canChooseAnother || !state.collapsed),
  }));

  // The focus returns to the opener, or to the main button where that has gone.
  const main = useRef<HTMLButtonElement>(null);
  const opener = useRef<HTMLElement>(undefined);
  useEffect(() => {
    if (!collapsed || !opener.current) return;
    (opener.current.isConnected ? opener.current : main.current)?.focus();
    opener.current = undefined;
  }, [collapsed]);
  const opening = {
    'aria-haspopup': 'dialog',
    onClick(event: MouseEvent<HTMLElement>): void {
      opener.current = event.currentTarget;
      picker.expand();
    },
  } as const;

  function onClick(event: MouseEvent<HTMLDivElement>): void {
    props.onClick?.(event);
    // It is the dialog's if that was open before the click, or is open now.
    if (!collapsed || !picker.getState().collapsed) keepClick(event);
  }

  return (
    <Frame kind="access" data-known={flag(known)} {...props} onClick={onClick} ref={ref}>
      <button
        {...BUTTON}
        ref={main}
        className="idphint-primary"
        {...(known ? choiceProps(known, busy, picker) : opening)}
      >
        <Icon name="institution" />
        <Sentence
          phrase={
            known ? phraseOf(messages.accessWith, known, look) : { message: messages.access, names: {} }
          }
        />
      </button>
      {known?.admission === 'warned' && <p className="idphint-notice">{messages.warnedMark}</p>}
      {hasFailed && (
        <p role="alert" className="idphint-notice" data-notice="select-failed">
          {messages.selectFailed}
        </p>
      )}
      {offersOthers && (
        <button {...BUTTON} className="idphint-link" {...opening}>
          {messages.chooseAnother}
        </button>
      )}
      {!collapsed && <Dialog onClose={picker.collapse}>{children}</Dialog>}
    </Frame>
  );
});
