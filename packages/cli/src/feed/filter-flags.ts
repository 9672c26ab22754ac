import type { Filter, FilterRule } from '@idphint/core';
import { usageError } from '../failure';

const KEYS = ['id', 'protocol', 'registrar', 'category', 'assurance', 'country'] as const;
const SIDES = ['include', 'exclude'] as const;

type Flag = `${(typeof SIDES)[number]}-${(typeof KEYS)[number]}`;
type Values = Partial<Record<Flag, string[]>> & { 'exclude-hidden'?: boolean };

export const FILTER_OPTIONS = {
  ...(Object.fromEntries(
    SIDES.flatMap((side) => KEYS.map((key) => [`${side}-${key}`, { type: 'string', multiple: true }])),
  ) as Record<Flag, { type: 'string'; multiple: true }>),
  'exclude-hidden': { type: 'boolean' },
} as const;

// An exclusion that can match nothing would trust more than the operator meant.
const FORMS = {
  protocol: [/^(saml|oidc)$/, 'saml or oidc'],
  country: [/^[a-z]{2}$/i, 'one two-letter code'],
} as const;

export function filterFrom(values: Values): Filter {
  const [include, exclude] = SIDES.map((side) => {
    for (const key of ['protocol', 'country'] as const) {
      const [form, expected] = FORMS[key];
      const wrong = values[`${side}-${key}`]?.find((value) => !form.test(value));
      if (wrong !== undefined) throw usageError(`--${side}-${key} takes ${expected}, not "${wrong}".`);
    }
    return Object.fromEntries(KEYS.map((key) => [key, values[`${side}-${key}`]])) as FilterRule;
  });
  return { include, exclude: { ...exclude, hidden: values['exclude-hidden'] } };
}
