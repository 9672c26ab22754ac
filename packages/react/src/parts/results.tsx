import type { Row } from '@idphint/core/picker';
import { memo, type ReactNode } from 'react';
import { plural } from '../i18n/phrase';
import { BUTTON, PLAIN } from '../shell/dom';
import { Icon } from '../shell/icon';
import { Alternatives, needsAlternative, Remembered, Suggested } from './choices';
import { useTools, type Tools } from './context';
import { createPart } from './create-part';
import { listProps, rowProps, type Placed } from './getters';
import { NotAccepted } from './not-accepted';
import { drawRow } from './row';

const Option = memo(function Option(placed: Placed): ReactNode {
  const tools = useTools();
  const { row } = placed;
  return (
    <li
      className="idphint-item"
      aria-describedby={row.doubtful ? `${tools.id}-guesses` : undefined}
      {...rowProps(placed, tools)}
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

/**
 * A key replaces most results, and to refill a row costs less than to build one. The first is built anew, since a
 * screen reader tells of the highlighted option only when it is another element.
 */
const optionKey = ({ match }: Row, index: number): string => (index ? `${index}` : `0 ${match.provider.id}`);

export const List = createPart(
  'ul',
  'list',
  ({ view, rows, highlighted, busy, loading }) => view === 'search' && { rows, highlighted, busy, loading },
  ({ rows, highlighted, busy, loading }, tools) => ({
    ...listProps({ rows, loading }, tools),
    children: rows.flatMap((row, index) => [
      ...(row.doubtful && !rows[index - 1]?.doubtful ? [guessesHeading(tools)] : []),
      <Option key={optionKey(row, index)} {...{ row, index, busy }} isHighlighted={index === highlighted} />,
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
  ({ absent }) => absent && {},
  (_, { messages }) => ({ children: messages.noResults }),
);

const OthersHeading = createPart(
  'div',
  'heading',
  ({ searching, rows, remembered, suggested, refused, alternatives }) => {
    const above = remembered.length + suggested.length + (refused ? alternatives.length : 0);
    return !searching && rows.length > 0 && above > 0 && {};
  },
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
