import { phraseOf, Sentence } from '../i18n/phrase';
import { BUTTON } from '../shell/dom';
import { createPart } from './create-part';
import { choiceProps } from './getters';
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

export const ChooseAnother = createPart(
  'button',
  'choose-another',
  ({ canChooseAnother }) => canChooseAnother && {},
  (_, { picker, keepFocus, messages }) => ({
    ...BUTTON,
    onClick() {
      picker.chooseAnother();
      keepFocus();
    },
    children: messages.chooseAnother,
  }),
);
