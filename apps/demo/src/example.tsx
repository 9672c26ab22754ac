import { displayName, type Hint, type SourceInput } from '@idphint/core';
import { useIdpHint } from '@idphint/react';
import type { ReactNode } from 'react';
import type { Scenario } from './scenarios';

export const LinkCard = ({ title, story, url, children }: Scenario & { children?: ReactNode }): ReactNode => (
  <li className="card example">
    <h3>
      <a href={url}>{title}</a>
    </h3>
    <p>{story}</p>
    <code>{url}</code>
    {children}
  </li>
);

/** A link, with what the kit makes of it. */
export function Example({ source, ...scenario }: Scenario & { source: SourceInput }): ReactNode {
  const { outcome, matches, notes } = useIdpHint({ source, location: scenario.url });
  const { providers } = useIdpHint({ source, location: '' });
  function path({ id, next }: Hint): string {
    const provider = providers.find((candidate) => candidate.id === id);
    return [provider ? displayName(provider).value : id, ...next.map(path)].join(' → ');
  }
  return (
    <LinkCard {...scenario}>
      {notes
        .filter(({ code }) => code.startsWith('hint-'))
        .map(({ message }) => (
          <small key={message}>{message}</small>
        ))}
      <p className="reading">
        <span className="outcome">{outcome ?? '…'}</span>{' '}
        {matches.map(({ provider, next }) => path({ id: provider.id, next })).join(', ')}
      </p>
    </LinkCard>
  );
}
