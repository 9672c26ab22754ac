import { hintParams, type Hint } from '@idphint/core';
import { UserManager, type User } from 'oidc-client-ts';
import { CLIENT_ID } from './config';

const AUTHORITY = 'demo:authority';

const managerFor = (authority: string): UserManager =>
  new UserManager({
    authority,
    client_id: CLIENT_ID,
    redirect_uri: `${location.origin}/callback`,
    automaticSilentRenew: false,
  });

/** Starts a login at one OpenID provider, and passes it the hints for the next hop. */
export function signIn({ id, next }: Hint): Promise<void> {
  sessionStorage.setItem(AUTHORITY, id);
  return managerFor(id).signinRedirect({ prompt: 'login', extraQueryParams: hintParams(next) });
}

let finishing: Promise<User> | undefined;

/** A code can be redeemed once, so every render shares one try. After a reload, the stored user serves. */
export function finishSignIn(): Promise<User> {
  return (finishing ??= (async () => {
    const manager = managerFor(sessionStorage.getItem(AUTHORITY) ?? '');
    const user = location.search ? await manager.signinRedirectCallback() : await manager.getUser();
    if (!user) throw new Error('No login was started in this tab.');
    history.replaceState(null, '', location.pathname);
    // This login did not bounce, so the same link may continue by itself again.
    sessionStorage.removeItem('idphint:continued');
    return user;
  })());
}
