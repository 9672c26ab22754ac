import { displayName, shibboleth, type Match } from '@idphint/core';
import { useState, type ReactNode } from 'react';
import { routeTo, type DemoConfig } from './config';
import { signIn } from './oidc';

/** What choosing does: a real login, or on a real feed a report of what would happen. */
export function useSelect(config: DemoConfig): [onSelect: (match: Match) => unknown, report: ReactNode] {
  const [chosen, setChosen] = useState<Match>();
  const report = (
    <div aria-live="polite" className="report">
      {chosen && (
        <section className="card" ref={(card) => card?.scrollIntoView({ block: 'nearest' })}>
          <h2>You would now sign in at {displayName(chosen.provider).value}</h2>
          <p>The demo runs on a real feed, so it stays on this page. A Shibboleth service would go to:</p>
          <code>{shibboleth({ target: '/' })(chosen)}</code>
          {chosen.next.length > 0 && (
            <p>A proxy would be passed: {chosen.next.map(({ id }) => id).join(', ')}</p>
          )}
        </section>
      )}
    </div>
  );
  const logIn = ({ provider, next }: Match): Promise<void> =>
    signIn(routeTo({ id: provider.id, next }, config));
  return [config.feed ? setChosen : logIn, report];
}
