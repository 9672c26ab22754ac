import { readFeed, type Note, type ReadFeedOptions, type ReadFeedResult } from '@idphint/core';
import { decodeTable } from './decode';
import type { Header } from './header';
import { findTable, type Row, type Table } from './table';

/** Reads a list as a spreadsheet saves it. Undefined where no row near the top is a header with an id column. */
export async function readCsv(
  bytes: Uint8Array,
  options: ReadFeedOptions,
): Promise<ReadFeedResult | undefined> {
  const { text, notes } = decodeTable(bytes, options.encoding);
  const table = await findTable(text);
  if (!table) return undefined;

  const entries: object[] = [];
  const idsAreUris = table.rows.some((row) => idIn(row, table.header).includes(':'));
  for (const row of table.rows) {
    const fault = faultOf(row, table, idsAreUris);
    if (fault) notes.push(skipped(row, fault));
    else entries.push(entryOf(row, table.header));
  }
  const feed = await readFeed(JSON.stringify(entries), options);
  return { ...feed, notes: [...notes, ...feed.notes] };
}

const idIn = ({ cells }: Row, { idColumn }: Header): string => cells[idColumn] ?? '';

const skipped = ({ line }: Row, fault: string): Note => ({
  code: 'entry-skipped',
  message: `Line ${line} was skipped: ${fault}.`,
});

/** Sheets have sums, remarks and headings among their rows, and none of those may become a trusted provider. */
function faultOf(row: Row, { header, headings }: Table, idsAreUris: boolean): string | undefined {
  const id = idIn(row, header);
  if (!id) return 'it has no id';
  if (id.toLowerCase() === headings[header.idColumn]?.toLowerCase()) return 'it repeats the header';
  if (row.cells.slice(headings.length).some(Boolean))
    return 'it has more cells than the header. Put quotes around a value that holds the separator';
  const isDescribed = row.cells.some((cell, column) => column !== header.idColumn && /\p{L}/u.test(cell));
  const isLabel = idsAreUris && !isDescribed && !/\p{L}[:.]./u.test(id);
  return isLabel || /^#|\s/.test(id) ? `${JSON.stringify(id.slice(0, 100))} is no id` : undefined;
}

/** Several columns may have one heading. */
function entryOf({ cells }: Row, { keys, aliasColumns }: Header): object {
  const fields = new Map<string, string[]>();
  for (const [column, key] of keys.entries()) {
    const cell = cells[column];
    if (!cell) continue;
    const values = aliasColumns.includes(column) ? splitAliases(cell) : [withDecimalPoint(cell)];
    fields.set(key, [...new Set([...(fields.get(key) ?? []), ...values])]);
  }
  return Object.fromEntries(
    [...fields].map(([key, values]) => [key, values.length > 1 ? values : values[0]]),
  );
}

/** Where a semicolon separates the cells, a weight has a decimal comma. */
const withDecimalPoint = (cell: string): string => cell.replace(/^(-?\d+),(\d\d?)$/, '$1.$2');

/** A comma may be part of a name, so it separates only where nothing else does. */
const splitAliases = (cell: string): string[] => cell.split(/[;|\n]/.test(cell) ? /[;|\n]/ : ',');
