import type { Match } from '@idphint/core';
import type { Row } from '@idphint/core/picker';
import { memo, type ReactNode } from 'react';
import { plural } from '../i18n/phrase';
import { BUTTON, flag, PLAIN } from '../shell/dom';
import { Icon } from '../shell/icon';
import { Alternatives, needsAlternative, Remembered, Suggested } from './choices';
import { useTools, type Tools } from './context';
import { createPart } from './create-part';
import { NotAccepted } from './not-accepted';
import { choiceProps, drawRow } from './row';
import { foundNothing } from './status-text';

interface OptionProps {
  row: Row;
  index: number;
  isHighlighted: boolean;
  busy: Match | undefined;
}

const Option = memo(function Option({ row, index, isHighlighted, busy }: OptionProps): ReactNode {
  const tools = useTools();
  const { picker } = tools;
  return (
    <li
      ref={isHighlighted ? tools.highlighted : undefined}
      id={`${tools.id}-${index}`}
      role="option"
      aria-selected={isHighlighted}
      aria-describedby={row.doubtful ? `${tools.id}-guesses` : undefined}
      className="idphint-item"
      data-highlighted={flag(isHighlighted)}
      {...choiceProps(row, busy, picker)}
      // Only a move counts: a row that appears under a resting pointer was not pointed at, nor one that a finger scrolls.
      onPointerMove={(event) => picker.pointAt(event.pointerType === 'touch' ? undefined : index)}
      // The focus stays in the search box.
      onMouseDown={(event) => event.preventDefault()}
    >
      {drawRow(row, tools)}
      <Icon name="forward" />
    </li>
  );
});

/** A listbox holds only options, so a screen reader has this heading as the description of each guess. */
const guessesHeading = ({ id, messages }: Tools): ReactNode => (
  <li key="" id={`${id}-guesses`} className="idphint-heading" aria-hidden>
    {messages.guesses}
  </li>
);

export const List = createPart(
  'ul',
  'list',
  // The input names this element, so it stays while it is empty.
  ({ view, rows, highlighted, busy, loading }) => view === 'search' && { rows, highlighted, busy, loading },
  ({ rows, highlighted, busy, loading }, tools) => ({
    id: `${tools.id}-list`,
    role: 'listbox',
    'aria-label': tools.messages.searchLabel,
    'aria-busy': loading || undefined,
    hidden: !rows.length,
    onPointerLeave: () => tools.picker.pointAt(),
    children: rows.flatMap((row, index) => [
      ...(row.doubtful && !rows[index - 1]?.doubtful ? [guessesHeading(tools)] : []),
      <Option key={row.match.provider.id} {...{ row, index, busy }} isHighlighted={index === highlighted} />,
    ]),
  }),
);

export const More = createPart(
  'div',
  'more',
  // After the last page it stays, with the count, to hold the focus that its button had.
  ({ isPaged, rows, total }) => isPaged && { left: total - rows.length, total },
  ({ left, total }, { lang, messages, picker }) => ({
    tabIndex: -1,
    children: left ? (
      <>
        <span className={PLAIN}>{`${plural(messages.more, left, lang)} `}</span>
        <button
          {...BUTTON}
          className="idphint-link"
          onClick={({ currentTarget }) => {
            picker.showMore();
            if (picker.getState().rows.length === total) currentTarget.parentElement?.focus();
          }}
        >
          {messages.showMore}
        </button>
      </>
    ) : (
      plural(messages.results, total, lang)
    ),
  }),
);

export const Empty = createPart(
  'p',
  'empty',
  (state) => foundNothing(state) && {},
  (_, { messages }) => ({ children: messages.noResults }),
);

const OthersHeading = createPart(
  'div',
  'heading',
  ({ searching, rows, remembered, suggested }) =>
    !searching && rows.length > 0 && remembered.length + suggested.length > 0 && {},
  (_, { messages }) => ({ children: messages.all }),
);

export const Results = createPart(
  'div',
  'results',
  (state) => state.view === 'search' && { alternativesFirst: needsAlternative(state) },
  ({ alternativesFirst }) => ({
    children: (
      <>
        <Empty />
        <NotAccepted />
        {alternativesFirst && <Alternatives />}
        <Remembered />
        <Suggested />
        <OthersHeading />
        <List />
        <More />
        {!alternativesFirst && <Alternatives />}
      </>
    ),
  }),
);
