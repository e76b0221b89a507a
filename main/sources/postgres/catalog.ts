import { UserError } from '#shared/errors';
import type { OnProgress } from '#shared/progress';
import type { Query } from './connect';
import * as queries from './queries';
import type { Catalog, ColumnsRow, DatabaseRow } from './rows';

const oldestVersion = 12;

export async function rowsOf<Row>(query: Query, sql: string): Promise<Row[]> {
  const rows = await query<Record<string, unknown>>(sql);
  rows.forEach((row) => {
    for (const name in row) row[name] ??= undefined;
  });
  return rows as Row[];
}

/** Like `rowsOf`, for many rows: each field comes as one JSON array, which the driver takes in several times faster. */
async function manyRowsOf(query: Query, { fields, from }: queries.Listing): Promise<unknown[]> {
  const lists = Object.entries(fields).map(([name, value]) => `json_agg(${value}) AS "${name}"`);
  const [answer] = await query<Record<string, unknown[] | null>>(`SELECT ${lists.join(', ')} ${from}`);
  const rows: Record<string, unknown>[] = [];
  for (const name in fields) {
    const values = answer![name] ?? [];
    for (let at = 0; at < values.length; at++) if (values[at] !== null) (rows[at] ??= {})[name] = values[at];
  }
  return rows;
}

export async function readDatabaseRow(query: Query): Promise<DatabaseRow> {
  const row = (await rowsOf<DatabaseRow>(query, queries.database))[0]!;
  if (row.version >= oldestVersion) return row;
  throw new UserError(
    'unsupported-server',
    `The server runs PostgreSQL ${row.version}, and Tablewright reads ${oldestVersion} and later.`,
    'Restore the output of pg_dump --schema-only into a newer server, and read that.',
  );
}

/** The queries are sent together, so that the server works on one while we take in the last. */
export async function readCatalog(query: Query, onProgress: OnProgress): Promise<Catalog> {
  const row = await readDatabaseRow(query);
  const ask = (sql: string): Promise<unknown[]> => rowsOf(query, sql);
  const columnRows = rowsOf<ColumnsRow>(query, queries.columns(row.version));
  const steps = Object.entries({
    columns: columnRows,
    tables: manyRowsOf(query, queries.tables),
    constraints: manyRowsOf(query, queries.constraints),
    indexes: manyRowsOf(query, queries.indexes(row.version)),
    comments: manyRowsOf(query, queries.comments),
    triggers: ask(queries.triggers),
    sequences: ask(queries.sequences),
    enums: ask(queries.enums),
    ranges: ask(queries.ranges),
    extensions: ask(queries.extensions),
    collations: ask(queries.collations(row.version)),
    types: columnRows.then((rows) => ask(queries.types(rows))),
  } satisfies Record<Exclude<keyof Catalog, 'database'>, Promise<unknown[]>>);
  // When one fails, so do all after it, and only the first is reported.
  for (const [, rows] of steps) rows.catch(() => undefined);
  const catalog: Record<string, unknown> = { database: row };
  for (const [done, [name, rows]] of steps.entries()) {
    onProgress({ step: `Reading ${name}`, done, total: steps.length });
    catalog[name] = await rows;
  }
  return catalog as unknown as Catalog;
}
