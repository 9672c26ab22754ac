import { filterProviders, type Filter, type FilterRule } from '@idphint/core';
import { usageError } from '../failure';

const KEYS = ['id', 'protocol', 'registrar', 'category', 'assurance', 'country'] as const;
const SIDES = ['include', 'exclude'] as const;

type Key = (typeof KEYS)[number];
type Side = (typeof SIDES)[number];
type Flag = `${Side}-${Key}`;
type Values = Partial<Record<Flag, string[]>> & { 'exclude-hidden'?: boolean };

export const FILTER_OPTIONS = {
  ...(Object.fromEntries(
    SIDES.flatMap((side) => KEYS.map((key) => [`${side}-${key}`, { type: 'string', multiple: true }])),
  ) as Record<Flag, { type: 'string'; multiple: true }>),
  'exclude-hidden': { type: 'boolean' },
} as const;

/** The keys with a known few values, and what they take. */
const EXPECTED: Partial<Record<Key, string>> = {
  protocol: 'saml or oidc',
  country: 'one two-letter code',
};

export function filterFrom(values: Values): Filter {
  const [include, exclude] = SIDES.map((side) => ruleFrom(values, side));
  return { include, exclude: { ...exclude, hidden: values['exclude-hidden'] } };
}

function ruleFrom(values: Values, side: Side): FilterRule {
  for (const key of KEYS) {
    const wrong = values[`${side}-${key}`]?.find((value) => !isUnderstood(key, value));
    if (wrong !== undefined)
      throw usageError(`--${side}-${key} takes ${EXPECTED[key] ?? `one ${key}`}, not "${wrong}".`);
  }
  return Object.fromEntries(KEYS.map((key) => [key, values[`${side}-${key}`]]));
}

/** The library decides, so that a value means the same here as on a page. */
function isUnderstood(key: Key, value: string): boolean {
  if (value === '' && key in EXPECTED) return false;
  try {
    filterProviders([], { include: { [key]: value } });
    return true;
  } catch {
    return false;
  }
}
