import type { Draft } from '../collector';
import { cleanList } from '../../model/fields';
import { type Json } from '../../model/values';

/** The entries that a program writes into a JSON list. */
export interface Format {
  /** An entry with none of these is not of this format, whatever else it has. */
  idKeys: readonly string[];
  /** Its entries are meant to have names. */
  hasNames?: boolean;
  /** The fields that `read` knows, whether it uses them or not. Any other may have been added by hand. */
  fields: ReadonlySet<string>;
  read(entry: Json): Roles;
}

/** What an entry is. A proxy is both. */
export interface Roles {
  provider?: Draft;
  service?: Draft;
}

/** SAML's keywords are separated by spaces, with "+" for a space inside one. */
export const splitKeywords = (value: unknown): string[] =>
  cleanList(value, /[, ]/).map((keyword) => keyword.replaceAll('+', ' '));
