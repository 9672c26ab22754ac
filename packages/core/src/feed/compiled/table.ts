import { COLUMNS, domainIn, FIRST_PART, OWN_DOMAIN, partOf, SAME_NAME, type Table } from './layout';
import type { Entity, Logo, Name, Provider, Service } from '../model/model';

// Reads tables as `compileFeed` wrote them. Their entries were cleaned then, so they are not cleaned again, and
// this is small enough to load with a page. It throws whatever a damaged table causes: formats/compiled.ts is
// the reader that repairs and explains.

const ROWS_PER_STEP = 256;
const NONE = /* @__PURE__ */ Object.freeze([]);

/** Makes an entry whose other cells are all empty. */
type Create<T> = (id: string, names: Name[]) => T;

export const newProvider: Create<Provider> = (id, names) => ({
  id,
  names,
  logos: NONE,
  hidden: false,
  domains: NONE,
  keywords: NONE,
  categories: NONE,
  assurance: NONE,
  registrars: NONE,
});

export const newService: Create<Service> = (id, names) => ({ id, names, logos: NONE, returnUrls: NONE });

/** Adds the rows that `entities` lacks, as far as the table has their names yet. */
export function* readTable<T extends Entity>(
  table: Table | undefined,
  create: Create<T>,
  baseUrl: string,
  entities: T[] = [],
): Generator<void, T[]> {
  if (!table) return entities;
  const addCells = cellsOf(table, baseUrl);
  for (const names of table.names.slice(entities.length)) {
    const row = entities.length;
    const entity = create(unpackId(table.id[row] as string, names), readNames(names, table.nameLangs[row]));
    if (entities.push(addCells(entity, row)) % ROWS_PER_STEP === 0) yield;
  }
  return entities;
}

/** Copies of the providers, with the columns of a table that has the same rows. */
export function* withColumns(
  providers: readonly Provider[],
  table: Partial<Table>,
  baseUrl: string,
): Generator<void, Provider[]> {
  const addCells = cellsOf(table, baseUrl);
  const copies: Provider[] = [];
  for (const provider of providers) {
    if (copies.push(addCells({ ...provider }, copies.length)) % ROWS_PER_STEP === 0) yield;
  }
  return copies;
}

/** Makes the function that gives an entity its row's cells, but for the id and the names. */
function cellsOf(table: Partial<Table>, baseUrl: string): <T extends Entity>(entity: T, row: number) => T {
  const columns = COLUMNS.filter((column) => table[column]);
  return (entity, row) => {
    const urls = table.logos?.[row];
    if (urls) {
      const domain = domainIn(entity.id);
      const toUrl = (cell: string): string => cell.replace(OWN_DOMAIN, () => domain);
      entity.logos = urls.map((url, i) => readLogo(toUrl(url), baseUrl, table.logoInfo?.[row]?.[i]));
    }
    for (const column of columns) {
      const cell = table[column]?.[row];
      if (cell) (entity as Record<string, unknown>)[column] = cell;
    }
    return entity;
  };
}

function unpackId(id: string, names: Table['names'][number]): string {
  let whole = '';
  let from = 0;
  for (let mark; (mark = id.indexOf('\t', from)) >= 0; from = mark + 2)
    whole += id.slice(from, mark) + (partOf(names, id.charCodeAt(mark + 1) - FIRST_PART) ?? '\t');
  return whole + id.slice(from);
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
