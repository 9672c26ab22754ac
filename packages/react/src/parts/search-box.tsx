import { Icon } from '../shell/icon';
import { createPart } from './create-part';
import { inputProps, inputSlice } from './getters';

export const Input = createPart(
  'input',
  'input',
  (state) => state.view === 'search' && inputSlice(state),
  inputProps,
);

export const Field = createPart(
  'label',
  'field',
  ({ view }) => view === 'search' && {},
  (_, { messages }) => ({
    children: (
      <>
        <span className="idphint-label">{messages.searchLabel}</span>
        <Icon name="search" />
        <Input />
      </>
    ),
  }),
);
