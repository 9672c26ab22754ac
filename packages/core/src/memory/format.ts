import { asArray, isObject, type Json } from '../feed/model/values';
import type { Hint } from '../hint/hint';

// The stored form of remembered choices, as docs/security.md lays it out.

const VERSION = 1;

interface Choice extends Hint {
  /** The services that it was chosen for, most recent first. */
  services: string[];
}

export interface Stored {
  enabled: boolean;
  /** Most recent first. */
  choices: Choice[];
}

export function readHint(value: unknown, depth = 1): Hint[] {
  if (!isObject(value) || typeof value.id !== 'string' || !value.id || depth > 8) return [];
  return [{ id: value.id, next: asArray(value.next).flatMap((hint) => readHint(hint, depth + 1)) }];
}

/** `'later'` for what a later release wrote, and undefined for nothing or rubbish. */
export function parseVersioned(text: string | null, version: number): Json | 'later' | undefined {
  let data: unknown;
  try {
    data = JSON.parse(text ?? 'null');
  } catch {
    return undefined;
  }
  if (!isObject(data)) return undefined;
  if (data.version === version) return data;
  return Number(data.version) > version ? 'later' : undefined;
}

export function parseStored(text: string | null): Stored | 'later' | undefined {
  const data = parseVersioned(text, VERSION);
  if (!isObject(data)) return data;
  const choices = asArray(data.choices)
    .filter(isObject)
    .flatMap((entry) => {
      const services = asArray(entry.services).filter((id) => typeof id === 'string');
      return readHint(entry).map((hint) => ({ ...hint, services }));
    });
  return { enabled: data.enabled !== false, choices };
}

export const formatStored = (stored: Stored): string => JSON.stringify({ version: VERSION, ...stored });
