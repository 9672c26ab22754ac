import type { MouseEvent, ReactNode } from 'react';
import { fillText } from '../../i18n/format';
import type { PickerContextValue } from '../context';
import { Icon } from '../icon';
import type { Row } from '../options';
import { createPart } from '../part';
import { hintOf, keyOf } from '../state/match';
import { choiceProps, drawRow, rowText } from './row';

// These rows are plain buttons, not options of the listbox: an option cannot hold a button that removes it.

function buttons(
  rows: readonly Row[],
  picker: PickerContextValue,
  beside?: (row: Row) => ReactNode,
): ReactNode {
  return rows.map((row) => (
    <li key={keyOf(row.match)}>
      <button type="button" className="idphint-item" {...choiceProps(row, picker)}>
        {drawRow(row, picker)}
        {!beside && <Icon name="forward" />}
      </button>
      {beside?.(row)}
    </li>
  ));
}

function group(
  label: string,
  rows: readonly Row[],
  picker: PickerContextValue,
  beside?: (row: Row) => ReactNode,
) {
  if (picker.view !== 'search' || picker.searching || !rows.length) return undefined;
  return {
    role: 'group',
    'aria-label': label,
    children: (
      <>
        <div className="idphint-heading" aria-hidden>
          {label}
        </div>
        <ul className="idphint-items">{buttons(rows, picker, beside)}</ul>
      </>
    ),
  };
}

export const Shortlist = createPart(
  'ul',
  'shortlist',
  (picker) => picker.view === 'several' && { children: buttons(picker.hinted, picker) },
);

export const Suggested = createPart('div', 'suggested', (picker) =>
  group(picker.messages.suggested, picker.suggested, picker),
);

export const Remembered = createPart('div', 'remembered', (picker) =>
  group(picker.messages.remembered, picker.remembered, picker, (row) => {
    const name = rowText(row, picker);
    function remove(event: MouseEvent): void {
      // A double click would also remove the row that moves up.
      if (event.detail > 1) return;
      const item = event.currentTarget.parentElement;
      const neighbour = (
        item?.nextElementSibling ?? item?.previousElementSibling
      )?.querySelector<HTMLElement>('.idphint-remove');
      if (neighbour) neighbour.focus();
      else picker.keepFocus();
      picker.memory?.remove(hintOf(row.match));
      picker.announce(fillText(picker.messages.removed, { name }));
    }
    return (
      <button
        type="button"
        className="idphint-remove"
        aria-label={fillText(picker.messages.remove, { name })}
        onClick={remove}
      >
        <Icon name="close" />
      </button>
    );
  }),
);

export const Remember = createPart(
  'label',
  'remember',
  ({ view, memory, remembers, messages }) =>
    memory &&
    view !== 'loading' &&
    view !== 'error' && {
      children: (
        <>
          <input
            type="checkbox"
            checked={remembers}
            onChange={(event) => memory.setEnabled(event.target.checked)}
          />
          {messages.remember}
        </>
      ),
    },
);
