import type { User } from 'oidc-client-ts';
import { useEffect, useState, type ReactNode } from 'react';
import { PROXY_NAME } from '../config';
import { finishSignIn, signIn } from '../oidc';
import type { PageProps } from '../page';

export function SignedIn({ config }: PageProps): ReactNode {
  const [result, setResult] = useState<User | Error>();
  useEffect(() => void finishSignIn().then(setResult, setResult), []);
  if (!result) return null;
  if (result instanceof Error) {
    return (
      <section className="stage card result">
        <h1>The login failed</h1>
        <p>{result.message}</p>
        <a href="/">Back to the examples</a>
      </section>
    );
  }

  const { name, home, homeId, iss } = result.profile;
  const again = { id: iss, next: homeId === iss ? [] : [{ id: String(homeId), next: [] }] };
  return (
    <section className="stage card result">
      <h1>Signed in as {name}</h1>
      <p>
        Through{' '}
        <strong>
          <bdi>{String(home)}</bdi>
        </strong>
        {iss === config.proxy && (
          <>
            , via <strong>{PROXY_NAME}</strong>
          </>
        )}
        .
      </p>
      <button type="button" className="control primary" onClick={() => void signIn(again)}>
        Sign in again at the same institution
      </button>
      <a href="/">Back to the examples</a>
    </section>
  );
}
