import { useEffect, useState, type ReactNode } from 'react';
import { BUTTON } from '../../shell/dom';
import { useLook } from '../../shell/look';
import { failureContent } from '../../shell/shell';
import { createPart } from '../create-part';

/** The list by country, whose code loads when it is first opened. */
function CountriesOnDemand(): ReactNode {
  const { messages } = useLook();
  const [code, setCode] = useState<{ Countries?: () => ReactNode }>();
  useEffect(() => void import('./countries').then(setCode, () => setCode({})), []);
  if (code?.Countries) return <code.Countries />;
  if (!code) return <p className="idphint-loading">{messages.loading}</p>;
  return (
    <div className="idphint-failure">
      {failureContent(messages.codeMissing, messages.reload, () => location.reload())}
    </div>
  );
}

export const Browse = createPart(
  'div',
  'browse',
  ({ canBrowse, browsing }) => canBrowse && { isOpen: !!browsing },
  ({ isOpen }, { messages, picker }) => ({
    children: (
      <>
        <button
          {...BUTTON}
          className="idphint-summary"
          aria-expanded={isOpen}
          onClick={() => picker.setBrowsing(!isOpen)}
        >
          {messages.browse}
        </button>
        {isOpen && <CountriesOnDemand />}
      </>
    ),
  }),
);
