import { unescape } from 'node:querystring';

/** The header for the user and password in a URL. Either may be empty, as where the user is a token. */
export function basicAuthorization({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  // Unlike `decodeURIComponent`, this takes a password with a bare percent sign.
  return `Basic ${Buffer.from(`${unescape(username)}:${unescape(password)}`).toString('base64')}`;
}

export const withoutCredentials = (url: URL): URL =>
  Object.assign(new URL(url), { username: '', password: '' });

const MASK = '***';

/**
 * A source as it may be printed, and so mailed by cron: without user, password and the values of its query. Any
 * name of a parameter may stand for a token, so all are masked. It need not be a valid URL.
 */
export function masked(address: string): string {
  const [, scheme, rest = ''] = /^([a-z][a-z\d+.-]*:\/\/)(.*)$/is.exec(address) ?? [];
  if (!scheme) return address;
  // A password with a slash or a question mark makes the URL invalid, and must not show in the message that says so.
  const credentials = URL.canParse(address) ? /^[^/?#]*@/ : /^.*@/s;
  const [, place = '', query] = /^([^?#]*)(?:\?([^#]*))?/.exec(rest.replace(credentials, `${MASK}@`)) ?? [];
  const parameters = query?.split('&').map((pair) => `${/^[^=]*=(?=[^=])/.exec(pair)?.[0] ?? ''}${MASK}`);
  return `${scheme}${place}${parameters ? `?${parameters.join('&')}` : ''}`;
}

/** A message about `source`, with it masked, and every other URL too: a redirect may lead to a signed one. */
export const maskedIn = (message: string, source: string): string =>
  message.replaceAll(source, () => masked(source)).replace(/\b[a-z][a-z\d+.-]*:\/\/\S*[^\s.,:")]/gi, masked);
