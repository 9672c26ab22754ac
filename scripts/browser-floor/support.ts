import type { BrowserName, CompatData, Identifier, SimpleSupportStatement } from '@mdn/browser-compat-data';
import browserslist from 'browserslist';
import { createRequire } from 'node:module';

/** MDN's compatibility data. */
export const data = createRequire(import.meta.url)('@mdn/browser-compat-data') as CompatData;

/** The browsers of .browserslistrc, each with a version or a range of them: `safari 15.4`, `ios_saf 16.6-16.7`. */
export const BROWSERS = browserslist(undefined, { path: import.meta.dirname });

/** The oldest version of each, by MDN's names. */
const OLDEST = new Map<BrowserName, number>();
for (const [name = '', version = ''] of BROWSERS.map((browser) => browser.split(' '))) {
  const browser = (name === 'ios_saf' ? 'safari_ios' : name) as BrowserName;
  OLDEST.set(browser, Math.min(OLDEST.get(browser) ?? Infinity, parseFloat(version)));
}

const numberOf = (version: unknown): number => parseFloat(String(version).replace('≤', ''));

function covers(statement: SimpleSupportStatement, version: number): boolean {
  const {
    version_added: added,
    version_removed: removed,
    flags,
    prefix,
    alternative_name: alias,
  } = statement;
  return !flags && !prefix && !alias && numberOf(added) <= version && !(numberOf(removed) <= version);
}

/** The oldest browsers that lack a feature. Of one that MDN does not know, nothing is lacking. */
export function lacking(feature: Identifier | undefined): string[] {
  const support = feature?.__compat?.support;
  return [...OLDEST]
    .filter(
      ([name, version]) => support && ![support[name] ?? []].flat().some((each) => covers(each, version)),
    )
    .map((browser) => browser.join(' '));
}

/** The features under one, by their names. */
export const childrenOf = (feature: Identifier | undefined): [string, Identifier][] =>
  Object.entries(feature ?? {}).filter(([name]) => name !== '__compat') as [string, Identifier][];

export interface File {
  path: string;
  text: string;
}

/** Something that a build uses, and that is newer than the floor. */
export interface Finding {
  /** What the lists of exceptions call it. */
  name: string;
  message: string;
}

export const findingFor = (name: string, browsers: readonly string[]): Finding[] =>
  browsers.length ? [{ name, message: `${name} is missing in ${browsers.join(', ')}` }] : [];

export const placedIn =
  (path: string) =>
  (finding: Finding): Finding => ({ ...finding, message: `${path}: ${finding.message}` });
