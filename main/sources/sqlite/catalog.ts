import type { StatementSyncInstance } from '@photostructure/sqlite';
import { groupBy } from '#shared/collections';
import type { Column } from '#shared/schema/schema';
import { prepareForArrays, type Database } from './connect';

export interface ObjectRow {
  type: 'table' | 'view';
  name: string;
  sql: string;
}

/** A list for each fact, in the order of the columns. */
export type ColumnLists = [
  names: string[],
  types: string[],
  notNull: number[],
  defaults: (string | null)[],
  /** From 1. */
  keyPositions: number[],
  /** 2 for a virtual generated column, and 3 for a stored one. */
  hidden: number[],
];

/** The index of a constraint has no statement. */
export type IndexStatement = [name: string, table: string, sql: string];

/** `column` is null for an expression. */
export type IndexRow = [
  index: string,
  unique: number,
  origin: 'c' | 'u' | 'pk',
  column: string | null,
  descending: number,
  partial: number,
];

export type ForeignKeyRow = [id: number, table: string, from: string, to: string | null, onDelete: string];

/** EF's own table, and those that SpatiaLite keeps. */
const housekeeping =
  /^(sqlite_.*|__EFMigrationsHistory|ElementaryGeometries|SpatialIndex|spatialite_history|sql_statements_log|geom_cols_ref_sys|spatial_ref_sys(_aux|_all)?|geometry_columns_time|((views_|virts_)?geometry_columns|vector_layers)(_auth|_field_infos|_statistics)?)$/;

const lists = ['name', 'type', '"notnull"', 'dflt_value', 'pk', 'hidden'].map((each) => `json_group_array(${each})`);
const columnsSql = `SELECT '[' || ${lists.join(" || ',' || ")} || ']' FROM pragma_table_xinfo(?) WHERE hidden <> 1`;
const indexesSql = `
  SELECT json_group_array(json_array(list.name, list."unique", list.origin, part.name, part."desc", list.partial))
  FROM pragma_index_list(?) AS list, pragma_index_xinfo(list.name) AS part WHERE part.key`;
const foreignKeysSql = `
  SELECT json_group_array(json_array(id, "table", "from", "to", on_delete)) FROM pragma_foreign_key_list(?)`;

/** One table at a time, unlike on a server: there is no round trip, and one broken view would fail a joined query. */
export class Catalog {
  /** Tables and views, oldest first. */
  readonly objects: ObjectRow[];
  private readonly triggers: Map<string, [name: string, table: string][]>;
  private indexStatements?: Map<string, IndexStatement[]>;
  private readonly statements = new Map<string, StatementSyncInstance>();

  constructor(private readonly database: Database) {
    this.objects = this.listed<[ObjectRow['type'], string, string]>("type, name, ifnull(sql, '')", "'table', 'view'")
      .map((row) => ({ type: row[0], name: row[1], sql: row[2] }))
      .filter(({ name }) => !housekeeping.test(name));
    this.triggers = groupBy(this.listed<[string, string]>('name, tbl_name', "'trigger'"), (row) => foldCase(row[1]));
  }

  triggersOf(table: string): string[] {
    return this.triggers.size === 0 ? [] : (this.triggers.get(foldCase(table))?.map(([name]) => name) ?? []);
  }

  indexStatementsOf(table: string): IndexStatement[] {
    this.indexStatements ??= groupBy(this.listed<IndexStatement>("name, tbl_name, ifnull(sql, '')", "'index'"), (row) =>
      foldCase(row[1]),
    );
    return this.indexStatements.get(foldCase(table)) ?? [];
  }

  columns(table: string): ColumnLists {
    return this.query(columnsSql, table);
  }

  indexes(table: string): IndexRow[] {
    return this.query(indexesSql, table);
  }

  foreignKeys(table: string): ForeignKeyRow[] {
    return this.query(foreignKeysSql, table);
  }

  private listed<Row>(values: string, types: string): Row[] {
    const sql = `SELECT ${values} FROM sqlite_master WHERE type IN (${types})`;
    return prepareForArrays(this.database, sql).all() as Row[];
  }

  /** In the pragma's own order. One JSON text crosses from the driver several times faster than its values would. */
  private query<Answer>(sql: string, table: string): Answer {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = prepareForArrays(this.database, sql);
      this.statements.set(sql, statement);
    }
    return JSON.parse((statement.get(table) as [string])[0]) as Answer;
  }
}

/** SQLite ignores the case of ASCII letters only. */
export function foldCase(name: string): string {
  return /[^ -~]/.test(name) ? name.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) : name.toLowerCase();
}

export function columnNamed(columns: readonly Column[], name = ''): Column | undefined {
  return columns.find((each) => each.name === name) ?? columns.find((each) => foldCase(each.name) === foldCase(name));
}
