import type { Match } from '@idphint/core';
import type { Browsing, Row } from '@idphint/core/picker';
import { memo, useEffect, useRef, useState, type ReactNode } from 'react';
import { numbersOf, regionsOf } from '../../i18n/intl';
import { fill, plural } from '../../i18n/phrase';
import { BUTTON, PLAIN, useBeforePaint } from '../../shell/dom';
import { useEscape } from '../../shell/use-escape';
import { useSlice } from '../../store/store';
import { choiceButton } from '../choices';
import { useTools } from '../context';
import { createListKeys } from './keys';

/** The countries, of which one at a time opens to show its providers. */
export function Countries(): ReactNode {
  const { messages, picker } = useTools();
  const list = useRef<HTMLUListElement>(null);
  useEscape(list, () => {
    list.current?.parentElement?.querySelector('button')?.focus();
    picker.setBrowsing(false);
    return true;
  });
  const slice = useSlice(({ browsing }) => !!browsing && { browsing });
  const [onKeyDown] = useState(createListKeys);
  if (!slice) return null;
  const { loading, countries, open } = slice.browsing;
  if (loading && !countries.length) return <p className="idphint-loading">{messages.loading}</p>;
  return (
    // eslint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- the keys come from its buttons
    <ul ref={list} className="idphint-countries" aria-label={messages.browse} onKeyDown={onKeyDown}>
      {countries.map(({ code = '', total }) => (
        <Country key={code} {...{ code, total }} opened={code === open ? slice.browsing : undefined} />
      ))}
    </ul>
  );
}

interface CountryProps {
  code: string;
  total: number;
  opened: Browsing | undefined;
}

const Country = memo(function Country({ code, total, opened }: CountryProps): ReactNode {
  const { picker, messages, lang } = useTools();
  const item = useRef<HTMLLIElement>(null);
  const isOpen = !!opened;
  // It goes to the top of the list, which has also moved if another country has closed above it.
  useBeforePaint(() => {
    const list = item.current?.parentElement;
    if (isOpen && list) list.scrollTop = item.current?.offsetTop ?? 0;
  }, [isOpen]);

  return (
    <li ref={item} className={PLAIN}>
      <button
        {...BUTTON}
        className="idphint-summary idphint-country"
        aria-expanded={isOpen}
        onClick={(event) => {
          // The second click of a double click would meet the list after it has moved.
          if (event.detail < 2) picker.browseCountry(isOpen ? undefined : code);
        }}
      >
        <span className="idphint-name">{code ? regionsOf(lang).of(code) : messages.noCountry}</span>{' '}
        <span className="idphint-detail">{numbersOf(lang).format(total)}</span>
      </button>
      {opened && <Providers {...opened} />}
    </li>
  );
});

function Providers({ rows, total }: Browsing): ReactNode {
  const { picker, messages, lang, announce } = useTools();
  const { busy } = useSlice(({ busy }) => ({ busy }));
  const list = useRef<HTMLUListElement>(null);
  const [firstNew, setFirstNew] = useState<number>();

  // "Show more" has moved out of sight, or is gone. She goes on at the first row that it added.
  const hasArrived = firstNew !== undefined && rows.length > firstNew;
  useEffect(() => {
    if (hasArrived) list.current?.children[firstNew]?.querySelector('button')?.focus();
  }, [hasArrived, firstNew]);

  function showMore(): void {
    setFirstNew(rows.length);
    picker.browseMore();
    announce(fill(messages.shown, { count: picker.getState().browsing?.rows.length ?? 0, total }, lang));
  }

  return (
    <>
      <ul ref={list} className="idphint-items">
        {rows.map((row) => (
          <Provider key={row.match.provider.id} {...{ row, busy }} />
        ))}
      </ul>
      {rows.length < total && (
        <div className="idphint-more">
          <span className={PLAIN}>{`${plural(messages.more, total - rows.length, lang)} `}</span>
          <button {...BUTTON} className="idphint-link" onClick={showMore}>
            {messages.showMore}
          </button>
        </div>
      )}
    </>
  );
}

const Provider = memo(function Provider({ row, busy }: { row: Row; busy: Match | undefined }): ReactNode {
  return <li className={PLAIN}>{choiceButton(row, busy, useTools())}</li>;
});
