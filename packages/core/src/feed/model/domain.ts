import { hostOf } from './host';

/** Second labels that are part of a suffix: kinds of owner in any country, and provinces, states and cities. */
const LONG_SUFFIX =
  /\.(?:(?:ac|edu?|co|com|org|net|gov|gob|gouv|go|gv|or|ne|re|res|sch|k12|nhs|mil|asso|ernet)\.[a-z]{2}|(?:ab|bc|mb|nb|nl|ns|on|pe|qc|sk|gc)\.ca|(?:(?:k12|cc)\.)?[a-z]{2}\.us|(?:waw|wroc|gda|krakow|poznan|lodz|lublin|katowice)\.pl)$/;

/** Where a domain's suffix begins, such as .de or .ac.uk. The public suffix list would cost 40 kB. */
function suffixAt(dotted: string): number {
  const last = dotted.lastIndexOf('.');
  if (dotted.length - last !== 3) return last;
  // Looking only at the end keeps this quick, however many labels there are.
  const end = dotted.slice(-12);
  return dotted.length - (LONG_SUFFIX.exec(end)?.[0].length ?? 3);
}

/** The part of a domain that somebody registered, such as lake.ac.uk. Empty for a bare suffix. */
export function registeredDomain(domain: string): string {
  const dotted = `.${domain}`;
  const suffix = suffixAt(dotted);
  return suffix ? dotted.slice(dotted.lastIndexOf('.', suffix - 1) + 1) : '';
}

/** A proxy often writes the host of the provider behind it into the path. */
const HOST_IN_PATH = /\/((?:[a-z\d-]+\.){2,}(?!php|xml|jsp|htm|asp)[a-z]{2,})(?:[/:]|$)/;

/** No host name is longer, and no id's path is searched further. */
const MAX_HOST = 253;

/** The host that an id says most about: one in its path, else its own. Undefined for an IP address. */
export function homeHostOf(id: string): string | undefined {
  const path = id.indexOf('/', 8);
  const inPath =
    path > 0 && id.includes('.', path) ? HOST_IN_PATH.exec(id.slice(path, path + MAX_HOST)) : null;
  const host = inPath?.[1] ?? hostOf(id);
  return host?.includes('.') && host.length <= MAX_HOST && !/\d$/.test(host) ? host : undefined;
}

/** A label of a host name that says nothing about its owner. */
export const SERVER_LABEL =
  /^(?:(?:www|idp|sso|login|auth|shib|shibboleth|saml|adfs|fs|sts|id|aai|cas|wayf)\d*(?:-|$))+$/;
