import { readFeed } from '@idphint/core';

/** What a row's cells mean, where it is the header. */
export interface Header {
  /** For each column, the field of a JSON list that it stands for. */
  keys: string[];
  idColumn: number;
  aliasColumns: number[];
}

/** "Entity ID" becomes `entityID`, and "Name (DE)" `name_de`. The reader of lists knows the other spellings. */
function keyOf(heading: string, column: number): string {
  const words = heading.toLowerCase().match(/[\p{L}\p{N}]+/gu);
  if (!words) return heading || `column ${column + 1}`;
  return /^(idp|saml)?entityids?$/.test(words.join('')) ? 'entityID' : words.join('_');
}

/** The reader of lists decides, so that a heading means the same here as a field in JSON. */
export async function headerIn(cells: readonly string[]): Promise<Header | undefined> {
  const keys = cells.map(keyOf);
  const marks = keys.map((_, column) => `urn:column:${column}`);
  const probe = Object.fromEntries(keys.map((key, column) => [key, marks[column]]));
  const feed = await readFeed(JSON.stringify([probe])).catch(() => undefined);
  const [entry] = feed?.providers ?? [];
  if (!entry) return undefined;
  const aliasKeys = entry.aliases?.map((mark) => keys[marks.indexOf(mark)]) ?? [];
  return {
    keys,
    idColumn: keys.indexOf(keys[marks.indexOf(entry.id)] ?? ''),
    aliasColumns: keys.flatMap((key, column) => (aliasKeys.includes(key) ? column : [])),
  };
}
