import { IdpHintError } from '@idphint/core';
import { Agent, fetch, ProxyAgent, type Dispatcher, type Response } from 'undici';
import { basicAuthorization, withoutCredentials } from './credentials';
import { proxyFor } from './proxy';

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const MAX_REDIRECTS = 20;

/** Makes requests through the proxy that the environment names, and checks each redirect before it follows. */
export class Client {
  /** The proxy of the latest request. */
  proxy: URL | undefined;
  private readonly timeout: number;
  private readonly dispatchers: Dispatcher[] = [];

  constructor(timeout: number) {
    this.timeout = timeout;
  }

  /** `headersFor` is asked at each hop. A user and password in `address` go to its own origin only. */
  async get(
    address: string,
    headersFor: (url: string) => Record<string, string>,
    signal: AbortSignal | null | undefined,
  ): Promise<Response> {
    const given = new URL(address);
    const authorization = basicAuthorization(given);
    let url = withoutCredentials(given);
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const dispatcher = this.dispatcherFor(url);
      const response = await fetch(url, {
        headers: {
          ...headersFor(url.href),
          ...(authorization && url.origin === given.origin && { authorization }),
        },
        signal,
        dispatcher,
        redirect: 'manual',
      });
      const location = response.headers.get('location');
      if (!REDIRECTS.has(response.status) || location === null) return response;
      await response.body?.cancel();
      url = redirected(url, location);
    }
    throw new IdpHintError('source-refused', `${address} redirects more than ${MAX_REDIRECTS} times.`);
  }

  async close(): Promise<void> {
    await Promise.all(this.dispatchers.map((dispatcher) => dispatcher.destroy()));
  }

  private dispatcherFor(url: URL): Dispatcher {
    this.proxy = proxyFor(url);
    // The caller watches for silence, so undici's own limits must not strike first.
    const connect = { timeout: this.timeout };
    const patience = { headersTimeout: 0, bodyTimeout: 0 };
    // Most proxies open tunnels only to port 443, so plain http is sent without one.
    const dispatcher = this.proxy
      ? new ProxyAgent({
          ...patience,
          uri: withoutCredentials(this.proxy).href,
          token: basicAuthorization(this.proxy),
          proxyTunnel: false,
          proxyTls: connect,
        })
      : new Agent({ ...patience, connect });
    this.dispatchers.push(dispatcher);
    return dispatcher;
  }
}

function redirected(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (to?.protocol === 'https:' || to?.protocol === from.protocol) return to;
  throw new IdpHintError(
    'source-refused',
    `${from.href} redirects to ${location}, which is not https. The redirect was not followed.`,
  );
}
