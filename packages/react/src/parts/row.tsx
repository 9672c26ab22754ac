import type { Row } from '@idphint/core/picker';
import { forwardRef, type ComponentPropsWithoutRef, type ReactNode } from 'react';
import { regionsOf } from '../i18n/intl';
import { nameText, phraseOf, Sentence } from '../i18n/phrase';
import { classes } from '../shell/dom';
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
