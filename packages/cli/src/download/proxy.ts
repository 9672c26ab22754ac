import { BlockList, isIP } from 'node:net';
import { Failure } from '../failure';

// The proxy variables, read as curl reads them. undici's own reader prints a warning on every run, which cron
// would mail, and does not take "example.org" in NO_PROXY for the hosts under it.

type Environment = Partial<Record<string, string>>;

/** A variable's value, under its name in lower case or else in upper case. */
function setting(environment: Environment, name: string): string {
  const values = [environment[name.toLowerCase()], environment[name]];
  return values.find((value) => value?.trim())?.trim() ?? '';
}

/** The proxy through which a URL is to be fetched, if any. */
export function proxyFor(url: URL, environment: Environment = process.env): URL | undefined {
  const name = url.protocol === 'https:' ? 'HTTPS_PROXY' : 'HTTP_PROXY';
  const given = setting(environment, name);
  const exceptions = setting(environment, 'NO_PROXY').split(/[\s,]+/);
  if (!given || exceptions.some((exception) => covers(exception.toLowerCase(), url))) return undefined;
  const address = given.includes('://') ? given : `http://${given}`;
  if (/^https?:/i.test(address) && URL.canParse(address)) return new URL(address);
  // The value may hold a password, so it is not shown.
  throw new Failure('proxy-invalid', `${name} must name an HTTP proxy, such as http://proxy.example:3128.`);
}

const withoutBrackets = (host: string): string => host.replace(/^\[(.*)\]$/, '$1');

/** An exception is "*", a domain with all under it, or an address; each with a port or without; or a range. */
function covers(exception: string, url: URL): boolean {
  if (exception === '*') return true;
  const [, name = exception, port] = /^([^:]+|\[.*\]):(\d+)$/.exec(exception) ?? [];
  const defaultPort = url.protocol === 'https:' ? '443' : '80';
  if (port && port !== (url.port || defaultPort)) return false;
  const host = withoutBrackets(url.hostname);
  if (isIP(host)) return isInRange(host, withoutBrackets(name));
  const domain = name.replace(/^\*?\.|\.$/g, '');
  return domain !== '' && `.${host.replace(/\.$/, '')}`.endsWith(`.${domain}`);
}

function isInRange(address: string, range: string): boolean {
  const [network = '', given] = range.split('/');
  if (isIP(network) !== isIP(address)) return false;
  const [family, allBits] = isIP(address) === 6 ? (['ipv6', 128] as const) : (['ipv4', 32] as const);
  const bits = Number(given ?? allBits);
  if (!Number.isInteger(bits) || bits < 0 || bits > allBits) return false;
  const list = new BlockList();
  list.addSubnet(network, bits, family);
  return list.check(address, family);
}
