import type { Match } from '@idphint/core';
import type { Picker, Row } from '@idphint/core/picker';
import { forwardRef, type ComponentPropsWithoutRef, type MouseEvent, type ReactNode } from 'react';
import { regionsOf } from '../i18n/intl';
import { nameText, phraseOf, Sentence } from '../i18n/phrase';
import { classes, flag } from '../shell/dom';
import { useLook, type Look } from '../shell/look';
import { useSlice } from '../store/store';
import { Logo } from './logo';

export interface PickerRowProps extends ComponentPropsWithoutRef<'span'> {
  /** As `renderRow` receives it. */
  row: Row;
}

const MARKS = { refused: 'notAcceptedMark', warned: 'warnedMark' } as const;

export const RowContent = forwardRef<HTMLSpanElement, PickerRowProps>(function Row(
  { row, className, children, ...props },
  ref,
) {
  const look = useLook();
  const { continuing, searching } = useSlice(({ continuing, searching }) => ({ continuing, searching }));
  const { name, highlights, matched, domain, country, admission } = row;
  const provider = row.home ?? row.match.provider;
  // A page that is leaving by itself starts no download, and tells no logo's host of the visit.
  const pictured = continuing ? { ...provider, logos: [] } : provider;
  const detail = [domain !== name.value && domain, country && regionsOf(look.lang).of(country)]
    .filter(Boolean)
    .join(' · ');
  // The spaces keep the lines apart without the stylesheet. The key keeps anything from being put between them.
  const lines = [!!row.home, !!matched, !!detail, admission].join();

  return (
    <span {...props} ref={ref} className={classes('idphint-row', className)}>
      {look.logos !== false && <Logo entity={pictured} lang={look.namesLang} waits={searching} />}
      <span key={lines} className="idphint-row-text">
        {' '}
        {row.home ? (
          <Sentence className="idphint-name" phrase={phraseOf('{name}', row, look)} />
        ) : (
          <span className="idphint-name">{nameText(name, highlights)}</span>
        )}{' '}
        {matched && <span className="idphint-detail">{nameText(matched.name, matched.highlights)}</span>}{' '}
        {detail && (
          <span className="idphint-detail" translate="no">
            {detail}
          </span>
        )}
        {admission && <span className="idphint-admission">{` ${look.messages[MARKS[admission]]}`}</span>}
      </span>
      {children}
    </span>
  );
});

export const drawRow = (row: Row, { renderRow }: Look): ReactNode =>
  renderRow ? renderRow(row) : <RowContent row={row} />;

export const keyOf = ({ provider, next }: Match): string => JSON.stringify([provider.id, next]);

/** What makes an element choose a row. */
export const choiceProps = (
  { match, doubtful, admission }: Row,
  busy: Match | undefined,
  picker: Picker,
) => ({
  // It can still be pressed, and then says why it leads nowhere.
  'aria-disabled': admission === 'refused' || undefined,
  'data-admission': admission,
  'data-doubtful': flag(doubtful),
  'data-busy': flag(busy && keyOf(busy) === keyOf(match)),
  onClick(event: MouseEvent): void {
    // The second click of a double click is no new choice.
    if (event.detail < 2) picker.choose(match);
  },
});
