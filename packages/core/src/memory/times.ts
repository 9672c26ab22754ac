import { asArray, isObject } from '../feed/model/values';
import type { Hint } from '../hint/hint';
import { IdpHintError } from '../note';
import { parseVersioned, readHint } from './format';

// When choices were made, as docs/security.md lays it out. These stand under a key of their own, and only where
// a deployer needs them, so the choices stay in the format that every release reads.

const VERSION = 1;
const DAY_MS = 86_400_000;

export interface Dated {
  choice: Hint;
  at: number;
}

export interface Times {
  /** When each remembered choice was last used. */
  used: Dated[];
  /** The choice to go straight to, and when the person asked for that. */
  skip?: Dated;
}

export const hasExpired = ({ at }: Dated, days: number): boolean => Date.now() - at >= days * DAY_MS;

export function checkDays(name: string, days: number | undefined): void {
  if (days === undefined || days > 0) return;
  throw new IdpHintError('option-invalid', `${name} is ${String(days)}, not a number of days above 0.`);
}

function readDated(value: unknown): Dated[] {
  if (!isObject(value)) return [];
  return readHint(value.choice).map((choice) => ({ choice, at: Number(value.at) || 0 }));
}

/** `'later'` for what a later release wrote, and undefined for nothing or rubbish. */
export function parseTimes(text: string | null): Times | 'later' | undefined {
  const data = parseVersioned(text, VERSION);
  if (!isObject(data)) return data;
  if (!Array.isArray(data.used)) return undefined;
  return { used: asArray(data.used).flatMap(readDated), skip: readDated(data.skip)[0] };
}

export const formatTimes = (times: Times): string => JSON.stringify({ version: VERSION, ...times });
