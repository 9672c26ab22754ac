import { COLUMNS, domainIn, FIRST_PART, OWN_DOMAIN, partsOf, SAME_NAME, type Table } from './compiled-layout';
import { checkEntityCount } from './limits';
import type { Entity, Logo, Name } from './model';

const ROWS_PER_STEP = 1024;

/**
 * Reads a table as `compileFeed` wrote it. Its entries were cleaned then, so they are not cleaned again, and
 * this is small enough to load with a page. It throws whatever a damaged table causes: formats/compiled.ts is
 * the reader that repairs and explains.
 * @param empty the fields of an entry whose cells are all empty.
 */
export function* readTable<T extends Entity>(
  table: Table | undefined,
  empty: Omit<T, 'id' | 'names'>,
  baseUrl: string,
): Generator<void, T[]> {
  const entities: T[] = [];
  if (!table) return entities;
  checkEntityCount(table.id.length);
  const columns = COLUMNS.filter((column) => table[column]);
  for (const packedId of table.id) {
    const row = entities.length;
    if (row % ROWS_PER_STEP === ROWS_PER_STEP - 1) yield;
    const names = table.names[row] as Table['names'][number];
    const id = unpackId(packedId, names);
    const entity: Record<string, unknown> = { id, names: readNames(names, table.nameLangs[row]), ...empty };
    const logos = table.logos?.[row];
    if (logos) {
      const infos = table.logoInfo?.[row];
      entity.logos = logos.map((url, i) =>
        readLogo(
          url.replace(OWN_DOMAIN, () => domainIn(id)),
          baseUrl,
          infos?.[i],
        ),
      );
    }
    for (const column of columns) {
      const cell = table[column]?.[row];
      if (cell) entity[column] = cell;
    }
    entities.push(entity as T);
  }
  return entities;
}

function unpackId(id: string, names: Table['names'][number]): string {
  if (!id.includes('\t')) return id;
  const parts = partsOf(names);
  return id.replace(/\t./g, (mark) => parts[mark.charCodeAt(1) - FIRST_PART] ?? '\t');
}

function readNames(cells: Table['names'][number], langs?: string[]): Name[] {
  let value = '';
  return cells.map((cell, i) => {
    if (cell !== SAME_NAME) value = cell;
    const lang = langs?.[i];
    return lang ? { value, lang } : { value };
  });
}

function readLogo(
  url: string,
  baseUrl: string,
  [width, height, lang]: [number?, number?, string?] = [],
): Logo {
  const logo: Logo = { url: /^\w+:/.test(url) ? url : new URL(url, baseUrl).href };
  if (width) logo.width = width;
  if (height) logo.height = height;
  if (lang) logo.lang = lang;
  return logo;
}
