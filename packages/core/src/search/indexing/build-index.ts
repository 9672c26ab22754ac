import { homeHostOf, registeredDomain, SERVER_LABEL } from '../../feed/model/domain';
import type { Provider } from '../../feed/model/model';
import { HAS_OTHER_ROMANISATION, romaniseOtherwise } from '../text/fold';
import { readLines, type Words } from '../text/words';
import { isVendors } from '../traits/domains';

/** What a line is. Each value is also how much a match in such a line counts, out of 100. */
export const Role = { name: 100, domain: 92, keyword: 86, city: 70, host: 62 } as const;

/** Every text of every provider as one line of words. A provider's lines stand together, its names first. */
export interface Index extends Words {
  providers: readonly Provider[];
  /** By provider: its first line, and the first that is no name or alias of its own. */
  firstLine: Int32Array;
  firstAlias: Int32Array;
  /** By line: the text as it was given, its `Role`, and the position of its provider. */
  written: string[];
  role: number[];
  owner: number[];
  /** Every domain of every provider, and the position of its owner. */
  domains: string[];
  domainOwner: number[];
}

/** Of a longer name, only so much is searched. */
const MAX_TEXT = 400;

export const toLine = (text: string): string =>
  text.length > MAX_TEXT || text.includes('\n') ? text.slice(0, MAX_TEXT).replaceAll('\n', ' ') : text;

const PROVIDERS_PER_STEP = 256;

/** Builds in steps, between which a page can handle input. */
export function* buildIndex(providers: readonly Provider[]): Generator<void, Index> {
  const firstLine = new Int32Array(providers.length + 1);
  const firstAlias = new Int32Array(providers.length);
  const written: string[] = [];
  const role: number[] = [];
  const owner: number[] = [];
  const domains: string[] = [];
  const domainOwner: number[] = [];
  let position = 0;

  function add(text: string, itsRole: number): void {
    written.push(toLine(text));
    role.push(itsRole);
    owner.push(position);
  }

  function addName(name: string): void {
    add(name, Role.name);
    if (HAS_OTHER_ROMANISATION.test(name)) add(romaniseOtherwise(name), Role.name);
  }

  function addDomain(domain: string, isShared?: boolean): void {
    const registered = registeredDomain(domain);
    if (!registered || isVendors(domain)) return;
    domains.push(domain);
    domainOwner.push(position);
    if (!isShared) add(registered.slice(0, registered.indexOf('.')), Role.domain);
    const below = domain.slice(0, -registered.length - 1);
    if (!below || SERVER_LABEL.test(below)) return;
    for (const label of below.split('.')) {
      if (SERVER_LABEL.test(label)) continue;
      // Under a hub's domain, this label is the member's own.
      if (isShared) add(label.replace(/^idp|idp$/, ''), Role.domain);
      else add(label, Role.host);
    }
  }

  const addKeyword = (keyword: string): void => add(keyword, Role.keyword);
  const addOwnDomain = (domain: string): void => addDomain(domain);

  function addProvider(provider: Provider): void {
    const { id, names, aliases, keywords, city, domains: scopes, mailDomains, sharedHost } = provider;
    for (let i = 0; i < names.length; i++) {
      const { value } = names[i]!;
      if (i === 0 || (value !== names[0]!.value && value !== names[i - 1]!.value)) addName(value);
    }
    if (!names.length) addName(id);
    firstAlias[position] = written.length;
    aliases?.forEach(addName);
    keywords.forEach(addKeyword);
    if (city) add(city, Role.city);
    if (scopes.length) scopes.forEach(addOwnDomain);
    else addDomain(homeHostOf(id) ?? '', sharedHost);
    mailDomains?.forEach(addOwnDomain);
    firstLine[position + 1] = written.length;
  }

  for (; position < providers.length; position++) {
    addProvider(providers[position]!);
    if (position % PROVIDERS_PER_STEP === 0) yield;
  }
  return {
    ...(yield* readLines(written)),
    providers,
    firstLine,
    firstAlias,
    written,
    role,
    owner,
    domains,
    domainOwner,
  };
}
