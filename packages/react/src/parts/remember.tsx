import type { PickerState } from '@idphint/core/picker';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { PLAIN } from '../shell/dom';
import { createPart } from './create-part';

const checkbox = (
  label: string,
  checked: boolean,
  onChange: (checked: boolean) => void,
): { children: ReactNode } => ({
  children: (
    <>
      <input
        type="checkbox"
        className="idphint-checkbox"
        checked={checked}
        onChange={(event) => onChange(event.currentTarget.checked)}
      />
      <span className={PLAIN}>{label}</span>
    </>
  ),
});

const ifOffered = (checked: boolean | undefined, { view }: PickerState) =>
  checked !== undefined && view !== 'loading' && view !== 'error' && { checked };

const Remembering = createPart(
  'label',
  'remember',
  (state) => ifOffered(state.remembers, state),
  ({ checked }, { messages, picker }) => checkbox(messages.remember, checked, picker.setRemembers),
);

const Skipping = createPart(
  'label',
  'skip',
  (state) => ifOffered(state.skips, state),
  ({ checked }, { messages, picker }) => checkbox(messages.skip, checked, picker.setSkips),
);

const Blocked = createPart(
  'p',
  'note',
  ({ storageBlocked, view }) => !!storageBlocked && view !== 'loading' && view !== 'error' && {},
  (_, { messages }) => ({ children: messages.storageBlocked }),
);

// One part, so that no arrangement has a skip without the means to undo it.
export const Remember = forwardRef<HTMLLabelElement, ComponentPropsWithoutRef<'label'>>(
  function Remember(props, ref) {
    return (
      <>
        <Remembering {...props} ref={ref} />
        <Skipping />
        <Blocked />
      </>
    );
  },
);
