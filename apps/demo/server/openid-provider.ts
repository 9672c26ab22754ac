import { resolveHints, type Provider as Home } from '@idphint/core';
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import Provider, { type ClientMetadata } from 'oidc-provider';
import { escapeHtml, page, sendPage, type Brand } from './html';
import type { Site } from './listen';
import { shortTermStore } from './short-term-store';

/** Answers the requests under /interaction/, where a person proves who they are. */
export type Interact = (
  provider: Provider,
  request: IncomingMessage,
  response: ServerResponse,
) => Promise<void>;

/** Who signed in, and at which home provider. It doubles as the account's id, so nothing needs storing. */
export interface Account {
  name: string;
  home: string;
  homeId: string;
}

export const accountId = (account: Account): string => JSON.stringify(account);

/** The providers that the `idphint` of an authorisation request names. oidc-provider has decoded it once. */
export function hintedAmong(homes: readonly Home[], hint: unknown): Home[] {
  if (typeof hint !== 'string') return [];
  return resolveHints(`?idphint=${encodeURIComponent(hint)}`, homes).matches.map(({ provider }) => provider);
}

export const publicClient = (id: string, redirectUri: string): ClientMetadata => ({
  client_id: id,
  redirect_uris: [redirectUri],
  token_endpoint_auth_method: 'none',
});

/** Runs a real OpenID provider on a site. It keeps everything in memory and asks for no consent. */
export function serveOpenId(
  { server, origin }: Site,
  brand: Brand,
  clients: ClientMetadata[],
  interact: Interact,
): void {
  // Cookies ignore ports, so each provider on 127.0.0.1 needs names of its own.
  const { port } = new URL(origin);
  const key = generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' });
  const provider = new Provider(origin, {
    clients,
    adapter: shortTermStore,
    jwks: { keys: [key] },
    cookies: {
      keys: [randomUUID()],
      names: { session: `s${port}`, interaction: `i${port}`, resume: `r${port}` },
    },
    claims: { openid: ['sub', 'name', 'home', 'homeId'] },
    extraParams: ['idphint'],
    features: { devInteractions: { enabled: false } },
    ttl: { AccessToken: 600, Grant: 600, IdToken: 600, Interaction: 3600, Session: 600 },
    clientBasedCORS: () => true,
    findAccount: (_, id) => ({ accountId: id, claims: () => ({ sub: id, ...(JSON.parse(id) as Account) }) }),
    async loadExistingGrant({ oidc }) {
      const grant = new oidc.provider.Grant({
        clientId: oidc.client?.clientId,
        accountId: oidc.session?.accountId,
      });
      grant.addOIDCScope('openid');
      await grant.save();
      return grant;
    },
    renderError(context, { error, error_description: description = error }) {
      context.type = 'html';
      context.body = page(brand, `<p>${escapeHtml(description)}</p>`);
    },
  });

  const protocol = provider.callback();
  server.on('request', (request: IncomingMessage, response: ServerResponse) => {
    if (!request.url?.startsWith('/interaction/')) return void protocol(request, response);
    interact(provider, request, response).catch((error: unknown) => {
      sendPage(
        response,
        brand,
        `<p>This login has ended. Start a new one. (${escapeHtml(String(error))})</p>`,
        400,
      );
    });
  });
}
