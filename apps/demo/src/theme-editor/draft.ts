import type { CSSProperties } from 'react';
import { THEMES, type Theme } from '../looks';
import themeSheet from '../themes.css?raw';
import { COLOURS, isValid, PALETTES, SHAPES, type Scheme, type Variable } from './variables';

/** What was typed for each variable. */
export type Values = Partial<Record<string, string>>;

/** A theme as the operator has left it. */
export interface Draft extends Record<Scheme | 'shape', Values> {
  /** The colours that it has. With `auto` it has both, and follows the person's system. */
  colorScheme: Scheme | 'auto';
}

export const schemesOf = ({ colorScheme }: Draft): Scheme[] =>
  colorScheme === 'auto' ? ['light', 'dark'] : [colorScheme];

/** One of the demo's themes, to start from. */
export function draftFrom(theme: Theme): Draft {
  const { colorScheme } = THEMES[theme];
  const rule = themeSheet.split('}').find((text) => text.includes(`[data-theme='${theme}']`)) ?? '';
  const values = Object.fromEntries(
    [...rule.matchAll(/--idphint-([\w-]+): ([^;]+);/g)].map(([, name = '', value]) => [name, value]),
  );
  const draft = { colorScheme, ...PALETTES, shape: values };
  return colorScheme === 'auto'
    ? draft
    : { ...draft, [colorScheme]: { ...PALETTES[colorScheme], ...values } };
}

type Declarations = Map<string, string>;

/** A value that is empty or no valid CSS is left out, or gives way to its fallback. */
function declare(variables: Variable[], values: Values, fallbacks: Values = {}): Declarations {
  const declarations: Declarations = new Map();
  for (const variable of variables) {
    const typed = values[variable.name]?.trim() ?? '';
    const value = isValid(variable, typed) ? typed : fallbacks[variable.name];
    // The kit computes with lengths, and `calc()` takes no bare zero.
    if (value) declarations.set(`--idphint-${variable.name}`, value === '0' ? '0px' : value);
  }
  return declarations;
}

const coloursOf = (draft: Draft, scheme: Scheme): Declarations =>
  declare(COLOURS, draft[scheme], PALETTES[scheme]);

const allOf = (draft: Draft, scheme: Scheme): Declarations =>
  new Map([...coloursOf(draft, scheme), ...declare(SHAPES, draft.shape)]);

/** Undoes what an outer rule has set. */
const unset = (names: Iterable<string>): [string, string][] => [...names].map((name) => [name, 'initial']);

/** The theme as an inline style, which keeps the demo's own theme out. */
export function styleOf(draft: Draft, scheme: Scheme): CSSProperties {
  const names = [...COLOURS, ...SHAPES].map(({ name }) => `--idphint-${name}`);
  return Object.fromEntries([...unset(names), ...allOf(draft, scheme)]);
}

function rule(declarations: Declarations, indent = ''): string {
  const lines = [...declarations].map(([name, value]) => `  ${name}: ${value};`);
  return [':root {', ...lines, '}'].map((line) => `${indent}${line}\n`).join('');
}

/** The theme as a stylesheet. */
export function cssOf(draft: Draft): string {
  const { colorScheme } = draft;
  if (colorScheme !== 'auto') {
    return `/* Also give the picker the colour scheme "${colorScheme}". */\n${rule(allOf(draft, colorScheme))}`;
  }
  const dark = new Map([...unset(coloursOf(draft, 'light').keys()), ...coloursOf(draft, 'dark')]);
  return `${rule(allOf(draft, 'light'))}\n@media (prefers-color-scheme: dark) {\n${rule(dark, '  ')}}\n`;
}
