import { UserError } from '#shared/errors';
import type { Probe } from '#shared/probe';
import { count } from '#shared/wording';
import { cellText } from '../cell-text';
import type { Source } from '../source';
import { wantsRoutines } from '../wants-routines';
import { readCatalog, readDatabaseRow } from './catalog';
import { withConnection, type Query } from './connect';
import { markNullKeys } from './null-keys';
import { relations, userSchema } from './queries';
import { quote, quoteObject } from './quoting';
import { readRoutines } from './routines';
import { toAllColumns } from './to-column';
import { addIndexes, toSchema } from './to-schema';

const overview = `
  SELECT count(*) FILTER (WHERE relkind NOT IN ('v', 'm'))::int AS tables,
    count(*) FILTER (WHERE relkind IN ('v', 'm'))::int AS views,
    ARRAY(SELECT datname::text FROM pg_database
      WHERE datallowconn AND NOT datistemplate AND has_database_privilege(oid, 'CONNECT') ORDER BY 1) AS databases,
    ARRAY(SELECT nspname::text FROM pg_namespace n WHERE ${userSchema} ORDER BY 1) AS schemas
  FROM pg_class WHERE oid IN (${relations}) AND NOT relispartition`;

async function look(query: Query, isNamed: boolean): Promise<Probe> {
  const { version } = await readDatabaseRow(query);
  const rows = await query<{ tables: number; views: number; databases: string[]; schemas: string[] }>(overview);
  const { tables, views, databases, schemas } = rows[0]!;
  if (!isNamed) return { summary: `PostgreSQL ${version} with ${count(databases.length, 'database')}`, databases };
  const summary = `PostgreSQL ${version} with ${count(tables, 'table')} and ${count(views, 'view')}`;
  return { summary, databases, schemas };
}

export const source: Source = {
  async probe(request) {
    const isNamed = Boolean(request.settings.Database);
    const lookIn = (database?: string): Promise<Probe> =>
      withConnection(request, (query) => look(query, isNamed), database);
    try {
      return await lookIn('postgres');
    } catch (error) {
      // Hosted servers often have no database called postgres, or keep it to themselves.
      if (isNamed || !(error instanceof UserError && error.code === 'unknown-database')) throw error;
      return lookIn('template1');
    }
  },

  read: (request) =>
    withConnection(request, async (query) => {
      // Each part is converted while the server lists the next.
      const { outline, readRest, readIndexes } = await readCatalog(query, request.onProgress);
      const columns = toAllColumns(outline);
      const schema = toSchema({ ...outline, ...(await readRest()) }, columns);
      addIndexes(schema, outline, (await readIndexes()).indexes);
      await markNullKeys(query, schema, outline.tables);
      return wantsRoutines(request) ? { ...schema, routines: await readRoutines(query) } : schema;
    }),

  rows: (request, { table, columns, limit }) =>
    withConnection(request, async (query) => {
      const cells = columns.map((name) => `${quote(name)}::text`).join(', ');
      const sql = `SELECT ARRAY[${cells}]::text[] AS cells FROM ${quoteObject(table)} LIMIT ${limit}`;
      return (await query<{ cells: (string | null)[] }>(sql)).map((row) => row.cells.map(cellText));
    }),
};
