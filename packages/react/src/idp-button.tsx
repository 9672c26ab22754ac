import { displayName } from '@idphint/core';
import { forwardRef, useRef, useState } from 'react';
import { Dialog } from './dialog';
import { fill, resolveLocale } from './i18n/format';
import { IdpPicker, type IdpPickerProps } from './idp-picker';
import { Icon } from './picker/icon';
import { withoutOptions } from './picker/options';
import { classes, flag } from './picker/part';
import { rowName } from './picker/parts/row';
import { useKnownChoice } from './picker/state/use-known-choice';
import { useSignIn } from './picker/state/use-sign-in';

export type IdpButtonProps = Omit<IdpPickerProps, 'autoContinue'>;

/**
 * "Access through your institution", which opens the picker in a dialog. Once a provider is hinted or
 * remembered, the button names it and signs in there, and a link under it opens the picker.
 */
export const IdpButton = forwardRef<HTMLDivElement, IdpButtonProps>(function IdpButton(props, ref) {
  const { className, header, footer, notListed, ...rest } = withoutOptions(props);
  const locale = resolveLocale(props);
  const { messages, lang } = locale;
  const { match, home, isHinted, url, memoryState } = useKnownChoice(props);
  const { choose, busy, failed } = useSignIn(props, url, memoryState);
  const [open, setOpen] = useState(false);
  const main = useRef<HTMLButtonElement>(null);
  const { allowOthers = true } = props;

  const options = Object.fromEntries(
    Object.entries(props).filter(([key]) => !(key in rest) && key !== 'className'),
  );
  const name =
    match && rowName({ match, home, name: displayName(match.provider, lang), highlights: [] }, locale);
  return (
    <div
      lang={lang}
      dir={locale.dir}
      data-color-scheme={props.colorScheme}
      data-known={flag(match)}
      {...rest}
      ref={ref}
      className={classes('idphint idphint-access', className)}
    >
      <button
        ref={main}
        type="button"
        className="idphint-primary"
        aria-haspopup={match ? undefined : 'dialog'}
        data-busy={flag(busy)}
        onClick={(event) => (match ? event.detail < 2 && choose(match) : setOpen(true))}
      >
        <Icon name="institution" />
        <span>{match ? fill(messages.accessWith, { name }) : messages.access}</span>
      </button>
      {failed && (
        <p role="alert" className="idphint-notice" data-notice="select-failed">
          {messages.selectFailed}
        </p>
      )}
      {match && (allowOthers || !isHinted) && (
        <button type="button" className="idphint-link" aria-haspopup="dialog" onClick={() => setOpen(true)}>
          {messages.chooseAnother}
        </button>
      )}
      {open && (
        <Dialog
          label={messages.title}
          closeLabel={messages.close}
          onClose={() => {
            setOpen(false);
            // The browser returns the focus to the opener, unless that has gone or was never focused.
            if (!main.current?.parentElement?.querySelector(':scope > :focus')) main.current?.focus();
          }}
        >
          <IdpPicker
            {...options}
            {...{ source: props.source, header, footer, notListed }}
            // Whoever opens the picker beside a hinted provider has already passed that one over.
            {...(isHinted && { params: [] })}
            autoContinue={false}
            onSelect={async (chosen) => {
              const result = await props.onSelect?.(chosen);
              if (result !== false && !props.handoff)
                main.current?.parentElement?.querySelector('dialog')?.close();
              return result;
            }}
          />
        </Dialog>
      )}
    </div>
  );
});
