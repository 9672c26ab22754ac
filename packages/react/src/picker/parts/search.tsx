import { plural } from '../../i18n/format';
import { Icon } from '../icon';
import { createPart, flag } from '../part';
import { Remembered, Suggested } from './choices';
import { choiceProps, drawRow } from './row';

export const Input = createPart(
  'input',
  'input',
  ({ view, box, wake }) =>
    view === 'search' && {
      ...box.inputProps,
      type: 'text',
      inputMode: 'search',
      enterKeyHint: 'go',
      autoCapitalize: 'none',
      autoCorrect: 'off',
      // Some spell checkers send the text, which may be an e-mail address, to their vendor.
      spellCheck: false,
      onFocus: wake,
    },
);

export const Field = createPart(
  'label',
  'field',
  ({ view, messages }) =>
    view === 'search' && {
      children: (
        <>
          <span className="idphint-label">{messages.searchLabel}</span>
          <Icon name="search" />
          <Input />
        </>
      ),
    },
);

export const List = createPart('ul', 'list', (picker) => {
  const { view, rows, box, loading } = picker;
  // The input names this element, so it stays while it is empty.
  return (
    view === 'search' && {
      ...box.listProps,
      hidden: !rows.length,
      'aria-busy': loading || undefined,
      children: rows.map((row, index) => (
        <li
          key={row.match.provider.id}
          {...box.getItemProps({ item: row, index })}
          {...choiceProps(row, picker)}
          role="option"
          aria-selected={index === box.active}
          className="idphint-item"
          data-highlighted={flag(index === box.active)}
        >
          {drawRow(row, picker)}
          <Icon name="forward" />
        </li>
      )),
    }
  );
});

export const More = createPart(
  'div',
  'more',
  ({ searching, view, rows, total, lang, messages, showMore, options }) => {
    const { pageSize = 8 } = options;
    const left = total - rows.length;
    // After the last page it stays, with the count, to hold the focus that its button had.
    const isPaged = searching && total > pageSize;
    return (
      view === 'search' &&
      isPaged && {
        tabIndex: -1,
        children: left ? (
          <>
            <span>{plural(messages.more, left, lang)}</span>{' '}
            <button
              type="button"
              className="idphint-link"
              onClick={(event) => {
                if (left <= pageSize) event.currentTarget.parentElement?.focus();
                showMore();
              }}
            >
              {messages.showMore}
            </button>
          </>
        ) : (
          plural(messages.results, total, lang)
        ),
      }
    );
  },
);

export const Empty = createPart(
  'p',
  'empty',
  ({ view, searching, total, loading, error, messages }) =>
    view === 'search' && searching && !total && !loading && !error && { children: messages.noResults },
);

export const Results = createPart(
  'div',
  'results',
  ({ view, searching, rows, remembered, suggested, messages }) =>
    view === 'search' && {
      children: (
        <>
          <Remembered />
          <Suggested />
          {!searching && rows.length > 0 && remembered.length + suggested.length > 0 && (
            <div className="idphint-heading">{messages.all}</div>
          )}
          <List />
          <More />
          <Empty />
        </>
      ),
    },
);
