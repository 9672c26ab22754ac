import { fill } from '../../i18n/format';
import { createPart } from '../part';
import { choiceProps, drawRow, rowName } from './row';

export const Continue = createPart('div', 'continue', (picker) => {
  const [row] = picker.hinted;
  if (picker.view !== 'single' || !row) return undefined;
  const name = rowName(row, picker);
  return {
    children: (
      <>
        <div className="idphint-hinted">{drawRow(row, picker)}</div>
        {picker.continuing ? (
          <p className="idphint-progress">
            <span>{fill(picker.messages.continuing, { name })}</span>
          </p>
        ) : (
          <button type="button" className="idphint-primary" {...choiceProps(row, picker)}>
            <span>{fill(picker.messages.continueWith, { name })}</span>
          </button>
        )}
      </>
    ),
  };
});

export const ChooseAnother = createPart(
  'button',
  'choose-another',
  ({ showSearch, keepFocus, messages }) =>
    showSearch && {
      type: 'button',
      onClick() {
        showSearch();
        keepFocus();
      },
      children: messages.chooseAnother,
    },
);
