import { readDiscoveryRequest } from '@idphint/core';
import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { parseArgs } from 'node:util';
import { Failure, usageError } from '../failure';
import type { PickerSettings } from './page/settings';

export const SITE_OPTIONS = {
  'allow-return': { type: 'string', multiple: true },
  handoff: { type: 'string' },
  'handoff-url': { type: 'string' },
  'handoff-target': { type: 'string' },
  title: { type: 'string' },
  logo: { type: 'string' },
  stylesheet: { type: 'string' },
  suggest: { type: 'string', multiple: true },
  alternative: { type: 'string', multiple: true },
  alternatives: { type: 'string', multiple: true },
  unavailable: { type: 'string' },
  browse: { type: 'boolean' },
  'pass-login-hint': { type: 'boolean' },
  'look-inside': { type: 'string', multiple: true },
  'refuse-expired': { type: 'boolean' },
  'help-url': { type: 'string' },
  'privacy-url': { type: 'string' },
  'skip-days': { type: 'string' },
  'remember-days': { type: 'string' },
  'no-inline-script': { type: 'boolean' },
  serve: { type: 'boolean' },
  port: { type: 'string' },
} as const;

type SiteFlags = ReturnType<typeof parseArgs<{ options: typeof SITE_OPTIONS }>>['values'];

export const SITE_FLAGS_HELP = `The page:
  --allow-return URL    An address that any request may be answered at. Repeatable. The addresses that
                        services have registered in the metadata need none.
  --handoff NAME        Makes the page a login page: shibboleth, third-party-login or proxy
  --handoff-url URL     The URL that starts the login (for shibboleth: /Shibboleth.sso/Login)
  --handoff-target URL  The page to show after the login (for shibboleth: /, or the link's own target)
  --title TEXT          The name of the federation or service
  --logo FILE           An image to copy into the site, or an https URL
  --stylesheet FILE     CSS to copy into the site, or an https URL
  --suggest ID          A provider to offer under the empty search box. Repeatable.
  --alternative ID      Another way in, such as a guest login, which stays in view during a search. Repeatable.
  --unavailable HOW     hide (default) or explain the providers that a service's profile or request excludes
  --browse              Offer a list of the providers by country
  --pass-login-hint     Pass a typed e-mail address on as login_hint, where the login has that parameter
  --look-inside NAME    A parameter whose value is a URL that may hold the hint. Repeatable.
  --refuse-expired      Answer nobody once the feed's validUntil has passed
  --help-url URL        A link to your help desk
  --privacy-url URL     A link to your privacy notice
  --skip-days DAYS      Offer "Go straight there next time", for this long
  --remember-days DAYS  Forget a choice that has not been used for this long
  --no-inline-script    For a host whose Content-Security-Policy forbids one. The list then starts later.
  --serve               Then preview the site on loopback, and print a link that shows the picker
  --port NUMBER         The preview's port (default: a free one)`;

/** A file to copy into the site, or the address of one that is served elsewhere. */
export type Resource = { name: string; extension: string; content: Buffer } | { url: string };

/** What the operator has asked for. */
export interface Plan {
  picker: PickerSettings;
  title?: string;
  logo?: Resource;
  stylesheet?: Resource;
  helpUrl?: string;
  privacyUrl?: string;
  hasInlineScript: boolean;
  port: number;
}

const HANDOFFS = ['shibboleth', 'third-party-login', 'proxy'] as const;
const IMAGES = ['.svg', '.png', '.jpg', '.jpeg', '.gif', '.webp', '.avif'];

export async function planFrom(flags: SiteFlags): Promise<Plan> {
  return {
    picker: {
      allowReturn: flags['allow-return']?.map(checkReturn),
      suggested: flags.suggest,
      alternatives: alternativesFrom(flags),
      unavailable: unavailableFrom(flags),
      browse: flags.browse,
      passLoginHint: flags['pass-login-hint'],
      lookInside: flags['look-inside'],
      refuseExpired: flags['refuse-expired'],
      skipDays: daysOf('--skip-days', flags['skip-days']),
      rememberDays: daysOf('--remember-days', flags['remember-days']),
      ...handoffFrom(flags),
    },
    title: flags.title,
    logo: await resourceOf('logo', flags.logo, IMAGES),
    stylesheet: await resourceOf('stylesheet', flags.stylesheet, ['.css']),
    helpUrl: linkOf('--help-url', flags['help-url'], /^(https?|mailto):$/),
    privacyUrl: linkOf('--privacy-url', flags['privacy-url']),
    hasInlineScript: !flags['no-inline-script'],
    port: portFrom(flags),
  };
}

/** `--alternatives` is the attribute's name, and takes its list of ids between spaces. */
function alternativesFrom({ alternative = [], alternatives = [] }: SiteFlags): string[] | undefined {
  const ids = [...alternative, ...alternatives.flatMap((list) => list.match(/\S+/g) ?? [])];
  return ids.length ? ids : undefined;
}

function unavailableFrom({ unavailable }: SiteFlags): PickerSettings['unavailable'] {
  if (unavailable === undefined || unavailable === 'hide' || unavailable === 'explain') return unavailable;
  throw usageError(`--unavailable takes hide or explain, not "${unavailable}".`);
}

/** An entry that could never allow a request is a mistake, so it is tried on one. */
function checkReturn(entry: string): string {
  const page = 'https://page.example';
  const query = new URLSearchParams({
    entityID: 'urn:any',
    return: entry.startsWith('/') ? page + entry : entry,
  });
  const url = `${page}/?${query.toString()}`;
  if (!entry.includes('*') && readDiscoveryRequest(url, { allowReturn: [entry] }).ok) return entry;
  throw usageError(
    `--allow-return takes one whole address, such as https://wiki.example/Shibboleth.sso/Login, not "${entry}".`,
  );
}

function handoffFrom(flags: SiteFlags): PickerSettings {
  const handoffUrl = linkOf('--handoff-url', flags['handoff-url']);
  const handoffTarget = linkOf('--handoff-target', flags['handoff-target']);
  if (flags.handoff === undefined) {
    if (handoffUrl ?? handoffTarget) throw usageError('--handoff-url and --handoff-target need --handoff.');
    return {};
  }
  const handoff = HANDOFFS.find((name) => name === flags.handoff);
  if (!handoff) throw usageError(`--handoff takes ${HANDOFFS.join(', ')}, not "${flags.handoff}".`);
  if (handoff !== 'shibboleth' && !handoffUrl) throw usageError(`--handoff ${handoff} needs --handoff-url.`);
  if (handoff === 'proxy' && handoffTarget) throw usageError('--handoff proxy takes no --handoff-target.');
  return { handoff, handoffUrl, handoffTarget };
}

/** An address of an allowed scheme, or a path on the site's own host. */
function linkOf(flag: string, given: string | undefined, schemes = /^https?:$/): string | undefined {
  if (given === undefined || /^\.{0,2}\/(?![/\\])/.test(given)) return given;
  if (URL.canParse(given) && schemes.test(new URL(given).protocol)) return given;
  throw usageError(`${flag} takes an address that starts with https:// or /, not "${given}".`);
}

function daysOf(flag: string, given: string | undefined): number | undefined {
  if (given === undefined) return undefined;
  const days = Number(given);
  if (days > 0 && Number.isFinite(days)) return days;
  throw usageError(`${flag} takes a number of days above 0, not "${given}".`);
}

function portFrom({ port, serve }: SiteFlags): number {
  if (port === undefined) return 0;
  if (!serve) throw usageError('--port needs --serve.');
  if (/^\d+$/.test(port) && Number(port) < 65_536) return Number(port);
  throw usageError(`--port takes a number up to 65535, not "${port}".`);
}

async function resourceOf(
  name: string,
  given: string | undefined,
  extensions: string[],
): Promise<Resource | undefined> {
  if (given === undefined) return undefined;
  if (/^https:\/\//i.test(given)) return { url: given };
  const extension = extname(given).toLowerCase();
  if (given.includes('://') || !extensions.includes(extension)) {
    throw usageError(
      `--${name} takes an https URL or a file that ends in ${extensions.join(', ')}, not "${given}".`,
    );
  }
  try {
    return { name, extension, content: await readFile(given) };
  } catch (error) {
    throw new Failure('file-unreadable', `--${name} ${given} cannot be read: ${(error as Error).message}`);
  }
}
