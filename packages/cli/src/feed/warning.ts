import { Failure } from '../failure';

export const WARNING_CODES = [
  'validity-missing',
  'validity-long',
  'key-weak',
  'feed-older',
  'feed-shrunk',
  'none-listed',
  'feed-encoding',
  'source-incomplete',
] as const;

type WarningCode = (typeof WARNING_CODES)[number];

/** A doubt about a feed that can be published all the same. */
export interface Warning {
  code: WarningCode;
  message: string;
}

export interface Policy {
  /** Refuse a feed with a warning. */
  strict: boolean;
  /** The warnings that the operator has answered. */
  accepted: readonly string[];
  /** How far ahead an aggregate's `validUntil` may lie. */
  maxValidityDays: number;
  /** How much smaller than the published feed a new one may be. */
  maxShrinkPercent: number;
}

/**
 * The warnings that the operator has not accepted.
 * @throws {Failure} with the code of the first, under a strict policy.
 */
export function judge(all: readonly Warning[], { strict, accepted }: Policy): Warning[] {
  const warnings = all.filter(({ code }) => !accepted.includes(code));
  const [first] = warnings;
  if (!strict || !first) return warnings;
  const flags = [...new Set(warnings.map(({ code }) => `--accept ${code}`))].join(' ');
  const lines = warnings.map(({ message }) => message);
  lines.push(`Nothing was written, because of --strict. If this is meant, run it with ${flags}.`);
  throw new Failure(first.code, lines.join('\n'));
}
