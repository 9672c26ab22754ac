import { forwardRef, useState, type ComponentPropsWithoutRef, type MouseEvent } from 'react';
import { phraseOf, Sentence } from '../i18n/phrase';
import { BUTTON, classes, flag } from '../shell/dom';
import { useSlice } from '../store/store';
import { useTools } from './context';
import { createPart } from './create-part';
import { choiceProps } from './getters';
import { mergeProps } from './merge-props';
import { drawRow } from './row';

export const Continue = createPart(
  'div',
  'continue',
  ({ view, hinted: [row], continuing, busy }) => view === 'single' && !!row && { row, continuing, busy },
  ({ row, continuing, busy }, tools) => ({
    children: (
      <>
        <div className="idphint-hinted">{drawRow(row, tools)}</div>
        {continuing ? (
          <p className="idphint-progress">
            <Sentence phrase={phraseOf(tools.messages.continuing, row, tools)} />
          </p>
        ) : (
          <button {...BUTTON} className="idphint-primary" {...choiceProps(row, busy, tools.picker)}>
            <Sentence phrase={phraseOf(tools.messages.continueWith, row, tools)} />
          </button>
        )}
      </>
    ),
  }),
);

/**
 * Orca takes the removal of the focused button for the end of the matter, and then says nothing of the search box
 * that has the focus. So after a key press the button stays, unseen, until that news has reached it.
 */
const LINGER_MS = 300;

export const ChooseAnother = forwardRef<HTMLButtonElement, ComponentPropsWithoutRef<'button'>>(
  function ChooseAnother(theirs, ref) {
    const { picker, keepFocus, messages } = useTools();
    const isOffered = !!useSlice(({ canChooseAnother }) => canChooseAnother && {});
    const [lingers, setLingers] = useState(false);
    if (!isOffered && !lingers) return null;

    function onClick({ isTrusted, detail }: MouseEvent): void {
      if (isTrusted && !detail) {
        setLingers(true);
        setTimeout(setLingers, LINGER_MS, false);
      }
      picker.chooseAnother();
      keepFocus();
    }
    const ours = { ...BUTTON, onClick, children: messages.chooseAnother, 'data-leaving': flag(!isOffered) };
    const className = classes('idphint-choose-another', theirs.className);
    return <button {...mergeProps(ours, theirs)} {...{ className, ref }} />;
  },
);
