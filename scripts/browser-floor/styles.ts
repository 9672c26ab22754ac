import type { Identifier } from '@mdn/browser-compat-data';
import { AtRule, parse, type ChildNode, type Declaration, type Node } from 'postcss';
import { childrenOf, data, findingFor, lacking, placedIn, type File, type Finding } from './support.ts';

const { properties, selectors, types, 'at-rules': atRules } = data.css;

/** Functions by their names. MDN files some under a type, as `color-mix` is under `color`. */
const FUNCTIONS = new Map([types?.color, types?.gradient, types?.image, types].flatMap(childrenOf));

/** MDN files most units alone, and these in families. */
function unitNamed(unit: string): Identifier | undefined {
  const size = { s: 'small', l: 'large', d: 'dynamic' }[/^([sld])v(?:[whib]|min|max)$/.exec(unit)?.[1] ?? ''];
  const name = unit.startsWith('cq') ? 'container_query_length_units' : unit;
  return types?.length?.[size ? `viewport_percentage_units_${size}` : name];
}

const all = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].map(([, name = '']) => name);
const check = (name: string, feature: Identifier | undefined): Finding[] =>
  findingFor(name, lacking(feature));

function inDeclaration(declaration: Declaration): Finding[] {
  const { prop, value } = declaration;
  const before = declaration.prev();
  // A browser drops what it cannot parse, and keeps the line before. With a variable it finds out too late for that.
  const hasFallback =
    before?.type === 'decl' &&
    [prop, prop.split('-')[0]].includes(before.prop) &&
    !/^--|var\(/.test(prop + value);
  if (hasFallback) return [];
  const isKnown = !lacking(properties?.[prop]).length;
  return [
    ...(isKnown ? check(`${prop}: ${value}`, properties?.[prop]?.[value]) : check(prop, properties?.[prop])),
    ...all(value, /([\w-]+)\(/g).flatMap((name) => check(`${name}()`, FUNCTIONS.get(name))),
    ...all(value, /\d([a-z]+)\b/g).flatMap((unit) => check(unit, unitNamed(unit))),
  ];
}

function inAtRule({ name, params }: AtRule): Finding[] {
  const features = name === 'media' ? all(params, /\(([\w-]+)/g) : [];
  const isRange = name === 'media' && /[<>]/.test(params);
  return [
    ...check(`@${name}`, atRules?.[name]),
    ...features.flatMap((feature) => check(`@media (${feature})`, atRules?.media?.[feature])),
    ...(isRange ? check('a range in @media', atRules?.media?.range_syntax) : []),
  ];
}

function inNode(node: ChildNode): Finding[] {
  if (node.type === 'decl') return inDeclaration(node);
  if (node.type === 'atrule') return inAtRule(node);
  if (node.type !== 'rule') return [];
  return [
    ...all(node.selector, /:([a-z][\w-]*)/g).flatMap((name) => check(`:${name}`, selectors?.[name])),
    ...(node.parent?.type === 'rule' ? check('nesting', selectors?.nesting) : []),
  ];
}

const isGuarded = (node: Node | undefined): boolean =>
  !!node &&
  ((node instanceof AtRule && /^supports (?!not)/.test(`${node.name} ${node.params}`)) ||
    isGuarded(node.parent));

/** What a stylesheet uses of newer CSS, outside `@supports` and without a fallback. */
export function findingsInStyles({ path, text }: File): Finding[] {
  const findings: Finding[] = [];
  parse(text).walk((node) => {
    if (!isGuarded(node)) findings.push(...inNode(node));
  });
  return findings.map(placedIn(path));
}
