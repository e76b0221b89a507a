import { UserError } from '#shared/errors';
import type { OnProgress } from '#shared/progress';
import type { Query } from './connect';
import * as queries from './queries';
import type { DatabaseRow, IndexRow, Outline, Rest } from './rows';

const oldestVersion = 12;

export async function rowsOf<Row>(query: Query, sql: string): Promise<Row[]> {
  const rows = await query<Record<string, unknown>>(sql);
  rows.forEach((row) => {
    for (const name in row) row[name] ??= undefined;
  });
  return rows as Row[];
}

/** Like `rowsOf`, for many rows: each field comes as one JSON array, which the driver takes in several times faster. */
async function manyRowsOf<Row>(query: Query, { fields, from }: queries.Listing<Row>): Promise<Row[]> {
  const lists = Object.entries<string>(fields).map(([name, value]) => `json_agg(${value}) AS "${name}"`);
  const [answer] = await query<Record<string, unknown[] | null>>(`SELECT ${lists.join(', ')} ${from}`);
  const rows: Record<string, unknown>[] = [];
  for (const name in fields) {
    const values = answer![name] ?? [];
    for (let at = 0; at < values.length; at++) if (values[at] !== null) (rows[at] ??= {})[name] = values[at];
  }
  return rows as Row[];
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

type Asked<Parts> = { [Name in keyof Parts]: Promise<Parts[Name]> };

/** One for each query after the first. */
const stepCount = 12;

/**
 * Sends the queries in two batches, so that the server always has work while we take in an answer. It is still at the
 * second when this returns: take `readRest` first, then `readIndexes`.
 */
export async function readCatalog(
  query: Query,
  onProgress: OnProgress,
): Promise<{ outline: Outline; readRest: () => Promise<Rest>; readIndexes: () => Promise<{ indexes: IndexRow[] }> }> {
  let done = 0;
  const send = <Parts>(asked: Asked<Parts>): (() => Promise<Parts>) => {
    const steps = Object.entries<Promise<unknown>>(asked);
    // When one fails, so do all after it, and only the first is reported.
    for (const [, answer] of steps) answer.catch(() => undefined);
    return async () => {
      const parts: Record<string, unknown> = {};
      for (const [name, answer] of steps) {
        onProgress({ step: `Reading ${name}`, done: done++, total: stepCount });
        parts[name] = await answer;
      }
      return parts as Parts;
    };
  };

  const database = await readDatabaseRow(query);
  const { version } = database;
  const first = await send<Omit<Outline, 'database' | 'types'>>({
    tables: manyRowsOf(query, queries.tables),
    columns: rowsOf(query, queries.columns(version)),
    comments: manyRowsOf(query, queries.comments),
    sequences: rowsOf(query, queries.sequences),
  })();
  const readTypes = send<Pick<Outline, 'types'>>({ types: rowsOf(query, queries.types(first.columns)) });
  const readRest = send<Rest>({
    constraints: manyRowsOf(query, queries.constraints),
    triggers: rowsOf(query, queries.triggers),
    enums: rowsOf(query, queries.enums),
    ranges: rowsOf(query, queries.ranges),
    extensions: rowsOf(query, queries.extensions),
    collations: rowsOf(query, queries.collations(version)),
  });
  const readIndexes = send({ indexes: manyRowsOf(query, queries.indexes(version)) });
  return { outline: { database, ...first, ...(await readTypes()) }, readRest, readIndexes };
}
