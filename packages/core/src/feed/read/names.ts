import { fallbackName } from '../model/host';
import type { Name } from '../model/model';
import { cleanLang } from '../model/fields';
import { asArray, cleanText, isObject } from '../model/values';

/** More names than this are no real entry, and looking for repeats among them would take square time. */
const MAX_COMPARED_NAMES = 64;

/** An entry's distinct names, and at least one. */
export function readNames(id: string, list: unknown): Name[] {
  // `map` makes an array of the exact size. `push` and `filter` reserve room for 17 items.
  const all = asArray(list).map(readName);
  const names = all.every(isNew) ? all : all.filter(isNew);
  return names.length ? names : [{ value: fallbackName(id) }];
}

function readName(item: unknown): Name {
  const fields = isObject(item) ? item : { value: item };
  const value = cleanText(fields.value);
  const lang = cleanLang(fields.lang ?? fields.language);
  return lang ? { value, lang } : { value };
}

function isNew({ value, lang }: Name, position: number, names: readonly Name[]): boolean {
  for (let i = 0; i < position && i < MAX_COMPARED_NAMES; i++) {
    if (names[i]?.value === value && (!lang || names[i]?.lang === lang)) return false;
  }
  return value !== '';
}
