import type { Match } from '@idphint/core';
import type { PickerState, Row } from '@idphint/core/picker';
import type { MouseEvent, ReactNode } from 'react';
import { phraseOf, textOf } from '../i18n/phrase';
import { BUTTON, PLAIN } from '../shell/dom';
import { Icon } from '../shell/icon';
import type { Tools } from './context';
import { createPart } from './create-part';
import { choiceProps, drawRow, keyOf } from './row';

// These rows are plain buttons, not options of the listbox: an option cannot hold a button that removes it.

interface Choices {
  rows: readonly Row[];
  busy: Match | undefined;
}

type Beside = (row: Row, tools: Tools) => ReactNode;

const buttons = ({ rows, busy }: Choices, tools: Tools, beside?: Beside): ReactNode =>
  rows.map((row) => (
    <li key={keyOf(row.match)} className={PLAIN}>
      <button {...BUTTON} className="idphint-item" {...choiceProps(row, busy, tools.picker)}>
        {drawRow(row, tools)}
        {!beside && <Icon name="forward" />}
      </button>
      {beside?.(row, tools)}
    </li>
  ));

export const Shortlist = createPart(
  'ul',
  'shortlist',
  ({ view, hinted, busy }) => view === 'several' && { rows: hinted, busy },
  (choices, tools) => ({ children: buttons(choices, tools) }),
);

/** A list under an empty search box. Its name is that of its field of the state, its message and its class. */
const createGroup = (name: 'remembered' | 'suggested', beside?: Beside) =>
  createPart(
    'div',
    name,
    (state: PickerState) =>
      !state.searching && state[name].length > 0 && { rows: state[name], busy: state.busy },
    (choices, tools) => ({
      role: 'group',
      'aria-label': tools.messages[name],
      children: (
        <>
          <div className="idphint-heading" aria-hidden>
            {tools.messages[name]}
          </div>
          <ul className="idphint-items">{buttons(choices, tools, beside)}</ul>
        </>
      ),
    }),
  );

export const Suggested = createGroup('suggested');

export const Remembered = createGroup('remembered', (row, tools) => {
  const { messages, picker, keepFocus, announce } = tools;
  function remove(event: MouseEvent): void {
    // A double click would also remove the row that moves up.
    if (event.detail > 1) return;
    const item = event.currentTarget.parentElement;
    const neighbour = (item?.nextElementSibling ?? item?.previousElementSibling)?.lastElementChild;
    if (neighbour instanceof HTMLElement) neighbour.focus();
    else keepFocus();
    picker.forget(row.match);
    announce(textOf(phraseOf(messages.removed, row, tools)));
  }
  return (
    <button
      {...BUTTON}
      className="idphint-remove"
      aria-label={textOf(phraseOf(messages.remove, row, tools))}
      onClick={remove}
    >
      <Icon name="close" />
    </button>
  );
});
