import { useEffect, useState, type ReactNode } from 'react';
import { numbersOf, regionsOf } from '../../i18n/intl';
import { fill, plural } from '../../i18n/phrase';
import { BUTTON } from '../../shell/dom';
import { failureContent } from '../../shell/shell';
import { useEscape } from '../../shell/use-escape';
import { choiceButton } from '../choices';
import { createPart } from '../create-part';
import { choiceProps } from '../getters';
import type { CountriesProps } from './countries-props';

const KIT = { choiceButton, choiceProps, fill, numbersOf, plural, regionsOf, useEscape };

/** The list by country, whose code loads when it is first opened. */
function CountriesOnDemand(props: CountriesProps): ReactNode {
  const { messages } = props.tools;
  const [code, setCode] = useState<{ Countries?: (props: CountriesProps) => ReactNode }>();
  useEffect(() => void import('./countries').then(setCode, () => setCode({})), []);
  if (code && !code.Countries) {
    return failureContent(messages.codeMissing, messages.reload, () => location.reload());
  }
  if (code?.Countries && props.browsing.countries.length) return <code.Countries {...props} />;
  return (!code || props.browsing.loading) && <p className="idphint-loading">{messages.loading}</p>;
}

export const Browse = createPart(
  'div',
  'browse',
  ({ canBrowse, browsing, busy }) => canBrowse && { browsing, busy },
  ({ browsing, busy }, tools) => ({
    children: (
      <>
        <button
          {...BUTTON}
          className="idphint-summary"
          aria-expanded={!!browsing}
          onClick={() => tools.picker.setBrowsing(!browsing)}
        >
          {tools.messages.browse}
        </button>
        {browsing && <CountriesOnDemand {...{ browsing, busy, tools }} kit={KIT} />}
      </>
    ),
  }),
);
