import type { Match } from '@idphint/core';
import type { PickerState, Row } from '@idphint/core/picker';
import type { ComponentProps, MouseEvent, ReactNode } from 'react';
import { phraseOf, textOf } from '../i18n/phrase';
import { BUTTON, flag, PLAIN } from '../shell/dom';
import { Icon } from '../shell/icon';
import type { Tools } from './context';
import { createPart } from './create-part';
import { choiceProps, keyOf, offerProps } from './getters';
import { drawRow } from './row';

// These rows are plain buttons, not options of the listbox: an option cannot hold a button that removes it.

/** `hasArrow` is false where another button stands beside it. */
export const choiceButton = (
  row: Row,
  props: ComponentProps<'button'>,
  tools: Tools,
  hasArrow = true,
): ReactNode => (
  <button {...BUTTON} className="idphint-item" {...props}>
    {drawRow(row, tools)}
    {hasArrow && <Icon name="forward" />}
  </button>
);

interface Choices {
  rows: readonly Row[];
  busy: Match | undefined;
  /** Where the arrow keys reach these rows: the first one's position among the offers, and the highlighted position. */
  first?: number;
  highlighted?: number;
}

type Beside = (row: Row, tools: Tools) => ReactNode;

const buttons = ({ rows, busy, first, highlighted }: Choices, tools: Tools, beside?: Beside): ReactNode =>
  rows.map((row, place) => {
    const index = (first ?? 0) + place;
    const props =
      first === undefined
        ? choiceProps(row, busy, tools.picker)
        : offerProps({ row, index, busy, isHighlighted: index === highlighted }, tools);
    return (
      <li key={keyOf(row.match)} className={PLAIN}>
        {choiceButton(row, props, tools, !beside)}
        {beside?.(row, tools)}
      </li>
    );
  });

export const Shortlist = createPart(
  'ul',
  'shortlist',
  ({ view, hinted, busy }) => view === 'several' && { rows: hinted, busy },
  (choices, tools) => ({ children: buttons(choices, tools) }),
);

/** A list with a heading. Its name is that of its message, its class and the end of its id. */
const group = (
  name: 'remembered' | 'suggested' | 'alternatives',
  choices: Choices,
  tools: Tools,
  beside?: Beside,
) => ({
  id: `${tools.id}-${name}`,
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
});

/** A list under an empty search box, which the arrow keys reach from there. */
const createOffers = (name: 'remembered' | 'suggested', beside?: Beside) =>
  createPart(
    'div',
    name,
    ({ [name]: rows, searching, remembered, busy, highlightedOffer: highlighted }) => {
      const first = name === 'suggested' ? remembered.length : 0;
      return !searching && rows.length > 0 && { rows, busy, first, highlighted };
    },
    (choices, tools) => group(name, choices, tools, beside),
  );

/** Whether her own institution is no way in, so that the alternatives come first. */
export const needsAlternative = ({ absent, refused, searching }: PickerState): boolean =>
  absent || (!!refused && !searching);

export const Alternatives = createPart(
  'div',
  'alternatives',
  (state) => {
    const { alternatives: rows, busy } = state;
    return rows.length > 0 && { rows, busy, isForward: needsAlternative(state) };
  },
  (choices, tools) => ({ ...group('alternatives', choices, tools), 'data-forward': flag(choices.isForward) }),
);

export const Suggested = createOffers('suggested');

export const Remembered = createOffers('remembered', (row, tools) => {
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
