import { displayDomain, displayName, type Provider } from '@idphint/core';
import { forwardRef, type ComponentPropsWithoutRef, type MouseEvent, type ReactNode } from 'react';
import { fill, fillText, NameText } from '../../i18n/format';
import { regionsOf } from '../../i18n/intl';
import type { Locale } from '../../i18n/locale';
import { usePicker, type PickerContextValue } from '../context';
import { Logo } from '../logo';
import type { Row } from '../options';
import { classes, flag } from '../part';
import { keyOf } from '../state/match';

/** The provider's name, or "<home> via <proxy>". */
export function rowName({ name, highlights, home }: Row, { lang, messages }: Locale): ReactNode {
  const own = <NameText name={name} marks={highlights} />;
  return home ? fill(messages.via, { name: <NameText name={displayName(home, lang)} />, proxy: own }) : own;
}

export const rowText = ({ name, home }: Row, { lang, messages }: Locale): string =>
  home ? fillText(messages.via, { name: displayName(home, lang).value, proxy: name.value }) : name.value;

function detailOf(provider: Provider, lang: string, name: string): string {
  const domain = displayDomain(provider);
  const country = provider.country && regionsOf(lang).of(provider.country);
  return [domain !== name && domain, country].filter(Boolean).join(' · ');
}

export interface PickerRowProps extends ComponentPropsWithoutRef<'span'> {
  /** As `renderRow` receives it. */
  row: Row;
}

export const RowContent = forwardRef<HTMLSpanElement, PickerRowProps>(function Row(
  { row, className, children, ...props },
  ref,
) {
  const picker = usePicker();
  const provider = row.home ?? row.match.provider;
  // A page that is leaving by itself starts no download, and tells no logo's host of the visit.
  const pictured = picker.continuing ? { ...provider, logos: [] } : provider;
  const detail = detailOf(provider, picker.lang, row.name.value);
  return (
    <span {...props} ref={ref} className={classes('idphint-row', className)}>
      {picker.options.logos !== false && <Logo entity={pictured} lang={picker.lang} />}{' '}
      <span className="idphint-row-text">
        <span className="idphint-name">{rowName(row, picker)}</span>{' '}
        {row.matched && (
          <span className="idphint-detail">
            <NameText name={row.matched.name} marks={row.matched.highlights} />
          </span>
        )}{' '}
        {detail && <span className="idphint-detail">{detail}</span>}
      </span>
      {children}
    </span>
  );
});

export const drawRow = (row: Row, { options }: PickerContextValue): ReactNode =>
  options.renderRow ? options.renderRow(row) : <RowContent row={row} />;

/** What makes an element choose a row. */
export const choiceProps = ({ match }: Row, { choose, busy }: PickerContextValue) => ({
  'data-busy': flag(busy && keyOf(busy) === keyOf(match)),
  onClick(event: MouseEvent): void {
    // The second click of a double click is no new choice.
    if (event.detail < 2) choose(match);
  },
});
