import { parse } from 'csv-parse/sync';
import { Failure, toFailure } from '../failure';
import { headerIn, type Header } from './header';

export interface Row {
  cells: string[];
  /** The line on which it ends. */
  line: number;
}

export interface Table {
  header: Header;
  /** The header's own cells. */
  headings: string[];
  /** Those below the header that are not empty. */
  rows: Row[];
}

const SEPARATORS = [',', ';', '\t', '|'];
/** Titles, dates and remarks stand above the header, but not without end. */
const MAX_ROWS_ABOVE = 30;
const MAX_COLUMNS = 500;

/** The parser leaves the quotes on where a space follows them. */
const trimmed = (cell: string): string => cell.replace(/^"(.*)"\s+$/s, '$1').trim();

function rowsIn(text: string, delimiter: string, limits: object = {}): Row[] {
  const records = parse(text, {
    delimiter,
    record_delimiter: '\n',
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    skip_records_with_empty_values: true,
    info: true,
    ...limits,
  }) as unknown as { record: string[]; info: { lines: number } }[];
  return records.map(({ record, info }) => ({ cells: record.map(trimmed), line: info.lines }));
}

/** Every row near the top that has an id column, under every separator. */
async function* possibleHeaders(
  text: string,
): AsyncGenerator<{ separator: string; row: Row; header: Header }> {
  for (const separator of SEPARATORS) {
    for (const row of rowsIn(text, separator, { to: MAX_ROWS_ABOVE, skip_records_with_error: true })) {
      const header = row.cells.length <= MAX_COLUMNS && (await headerIn(row.cells));
      if (header) yield { separator, row, header };
    }
  }
}

const widthOf = ({ cells }: Row): number => cells.filter(Boolean).length;

/** Undefined for a text without a header. A title such as "Entity IDs" loses to the wider row below it. */
export async function findTable(given: string): Promise<Table | undefined> {
  const text = given.replace(/\r\n?/g, '\n');
  let best;
  for await (const found of possibleHeaders(text)) {
    if (!best || widthOf(found.row) > widthOf(best.row)) best = found;
  }
  if (!best) return undefined;
  const { separator, row, header } = best;
  try {
    return {
      header,
      headings: row.cells,
      rows: rowsIn(text, separator).filter(({ line }) => line > row.line),
    };
  } catch (error) {
    throw new Failure('feed-malformed', `It is no sound CSV: ${toFailure(error).message}.`);
  }
}
