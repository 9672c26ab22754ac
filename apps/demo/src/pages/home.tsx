import { displayName, type Hint } from '@idphint/core';
import { IdpButton, useIdpHint } from '@idphint/react';
import type { ReactNode } from 'react';
import type { PageProps } from '../app';
import { SOURCE } from '../config';
import { scenarios, type Scenario } from '../scenarios';
import { useSelect } from '../use-select';

export function Home({ config, kit }: PageProps): ReactNode {
  const [onSelect, report] = useSelect(config);
  return (
    <>
      <section className="hero">
        <h1>Where are you from?</h1>
        <p>
          A link can answer that.{' '}
          {config.feed
            ? `These examples run on ${config.feed}, and choosing only shows what would happen.`
            : 'Each example below ends in a real login, in a small fictional federation on this machine.'}{' '}
          You can also <a href="/link">build a link of your own</a>.
        </p>
        <IdpButton {...kit} onSelect={onSelect} />
        {report}
      </section>
      <ul className="scenarios">
        {scenarios(config).map((scenario) => (
          <Example key={scenario.title} {...scenario} />
        ))}
      </ul>
    </>
  );
}

function Example({ title, story, url }: Scenario): ReactNode {
  const { outcome, matches, notes } = useIdpHint({ source: SOURCE, location: url });
  const { providers } = useIdpHint({ source: SOURCE, location: '' });
  function path({ id, next }: Hint): string {
    const provider = providers.find((candidate) => candidate.id === id);
    return [provider ? displayName(provider).value : id, ...next.map(path)].join(' → ');
  }
  return (
    <li className="card">
      <h2>
        <a href={url}>{title}</a>
      </h2>
      <p>{story}</p>
      <code>{url}</code>
      <p className="reading">
        <span className="outcome">{outcome ?? '…'}</span>{' '}
        {matches.map(({ provider, next }) => path({ id: provider.id, next })).join(', ')}
      </p>
      {notes
        .filter(({ code }) => code.startsWith('hint-'))
        .map(({ message }) => (
          <small key={message}>{message}</small>
        ))}
    </li>
  );
}
