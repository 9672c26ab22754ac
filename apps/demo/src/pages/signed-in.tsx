import { displayName } from '@idphint/core';
import { useIdpHint } from '@idphint/react';
import type { User } from 'oidc-client-ts';
import { useEffect, useState, type ReactNode } from 'react';
import type { PageProps } from '../app';
import { finishSignIn, signIn } from '../oidc';

export function SignedIn({ config, kit }: PageProps): ReactNode {
  const [result, setResult] = useState<User | Error>();
  const { providers } = useIdpHint({ source: kit.source, location: '' });
  useEffect(() => void finishSignIn().then(setResult, setResult), []);
  if (!result || !providers.length) return null;
  if (result instanceof Error) {
    return (
      <section className="stage card">
        <h1>The login failed</h1>
        <p>{result.message}</p>
        <a href="/">Back to the examples</a>
      </section>
    );
  }

  const { name, home, iss } = result.profile;
  const proxy = providers.find(({ id }) => id === iss && id === config.proxy);
  const homeId = providers.find((provider) => displayName(provider).value === home)?.id;
  const again = { id: iss, next: proxy && homeId ? [{ id: homeId, next: [] }] : [] };
  return (
    <section className="stage card">
      <h1>Signed in as {name}</h1>
      <p>
        Through <strong>{String(home)}</strong>
        {proxy && (
          <>
            , via <strong>{displayName(proxy).value}</strong>
          </>
        )}
        .
      </p>
      <button type="button" onClick={() => void signIn(again)}>
        Sign in again at the same institution
      </button>
      <a href="/">Back to the examples</a>
    </section>
  );
}
