import { COLUMNS, COMPILED_VERSION, domainIn, OWN_DOMAIN, SAME_NAME } from './compiled-layout';
import type { Entity, Feed, Provider, Service } from './model';

type Row = Entity & Partial<Provider & Service>;

/** Writes the compiled format. The same entries give the same text. */
export const writeCompiled = ({ providers, services }: Omit<Feed, 'notes'>): string =>
  JSON.stringify({ idphint: COMPILED_VERSION, providers: table(providers), services: table(services) });

function table(rows: readonly Row[]): Record<string, unknown[]> | undefined {
  if (!rows.length) return undefined;
  const columns: Record<string, unknown[]> = {
    id: rows.map((row) => row.id),
    names: rows.map(({ names }) =>
      names.map(({ value }, i) => (value === names[i - 1]?.value ? SAME_NAME : value)),
    ),
    nameLangs: rows.map((row) => row.names.map((name) => name.lang ?? '')),
    logos: rows.map(({ id, logos }) =>
      logos.map(({ url }) => (domainIn(id) ? url.replace(domainIn(id), OWN_DOMAIN) : url)),
    ),
    logoInfo: rows.map((row) =>
      row.logos.map(({ width = 0, height = 0, lang }) => (lang ? [width, height, lang] : [width, height])),
    ),
  };
  for (const name of COLUMNS) columns[name] = rows.map((row) => row[name]);

  const isEmpty = (cell: unknown): boolean => !cell || (Array.isArray(cell) && !cell.length);
  return Object.fromEntries(
    Object.entries(columns)
      .filter(([, cells]) => !cells.every(isEmpty))
      .map(([name, cells]) => [name, cells.map((cell) => (isEmpty(cell) ? null : cell))]),
  );
}
