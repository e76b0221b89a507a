import type { Column, ForeignKey, Index, Table } from '#shared/schema/schema';
import { foldCase, type Catalog, type ColumnRow, type ForeignKeyRow, type IndexRow, type ObjectRow } from './catalog';
import { parseIndexDefinition, parseTableDefinition, type TableDefinition } from './definitions';

const deleteRules: Record<string, ForeignKey['onDelete']> = {
  CASCADE: 'cascade',
  RESTRICT: 'restrict',
  'SET NULL': 'setNull',
  'SET DEFAULT': 'setDefault',
};

export function emptyTable({ name, type }: ObjectRow): Table {
  const kind = type === 'view' ? 'view' : 'table';
  return { name, kind, columns: [], uniqueConstraints: [], indexes: [], foreignKeys: [], checks: [], triggers: [] };
}

/** A foreign key's target is as the statement spelt it, with no columns when it means the primary key. */
export function readTable(catalog: Catalog, object: ObjectRow): Table {
  const { name, sql } = object;
  const definition = parseTableDefinition(sql);
  const rows = catalog.columns(name);
  const table = emptyTable(object);
  table.columns = rows.map((row) => toColumn(row, definition));
  table.triggers = catalog.triggersOf(name);
  if (table.kind === 'view') return table;

  let hasKeyIndex = false;
  runsOf(catalog.indexes(name)).forEach((parts) => {
    const origin = parts[0]![2];
    if (origin === 'pk') hasKeyIndex = true;
    else if (origin === 'u') table.uniqueConstraints.push({ columns: parts.map((part) => part[3]!) });
    else table.indexes.push(toIndex(catalog, parts));
  });
  const keyRows = rows.filter((row) => row[4] > 0);
  if (keyRows.length > 1) keyRows.sort((a, b) => a[4] - b[4]);
  if (keyRows.length > 0) table.primaryKey = { name: definition.primaryKeyName, columns: keyRows.map((row) => row[0]) };
  // A key with no index of its own is the row id, which is never NULL whatever was declared.
  if (keyRows.length === 1 && !hasKeyIndex) table.columns[rows.indexOf(keyRows[0]!)]!.nullable = false;
  if (/references/i.test(sql))
    table.foreignKeys = runsOf(catalog.foreignKeys(name)).map((parts) => toForeignKey(parts, definition));
  table.checks = definition.checks;
  return table;
}

/** A pragma lists the parts of an index or a foreign key one after another, each led by its name or its number. */
function runsOf<Row extends IndexRow | ForeignKeyRow>(rows: readonly Row[]): Row[][] {
  const runs: Row[][] = [];
  for (let start = 0, end = 1; start < rows.length; end++) {
    if (end < rows.length && rows[end]![0] === rows[start]![0]) continue;
    runs.push(rows.slice(start, end));
    start = end;
  }
  return runs;
}

function toColumn(row: ColumnRow, table: TableDefinition): Column {
  // Taking the row apart as an array would run an iterator for each column.
  const { 0: name, 1: storeType, 2: notNull, 3: defaultSql, 4: keyPosition, 5: hidden } = row;
  const definition = table.columns.size > 0 ? table.columns.get(foldCase(name)) : undefined;
  const column: Column = { name: name, storeType, nullable: !notNull };
  if (defaultSql !== null) column.default = defaultSql;
  if (hidden) column.computed = { sql: definition?.expression, stored: hidden === 3 };
  if (keyPosition > 0 && table.autoincrement) column.generated = 'identity';
  if (definition?.collation !== undefined && definition.collation.toUpperCase() !== 'BINARY')
    column.collation = definition.collation;
  return column;
}

function toIndex(catalog: Catalog, parts: IndexRow[]): Index {
  const { 0: name, 1: unique, 5: isPartial } = parts[0]!;
  const hasExpression = parts.some((part) => part[3] === null);
  const plain = hasExpression ? parts.filter((part) => part[3] !== null) : parts;
  const definition = hasExpression || isPartial ? parseIndexDefinition(catalog.statementOfIndex(name)) : undefined;
  return {
    name,
    columns: plain.map((part) => part[3]!),
    unique: unique === 1,
    descending: plain.some((part) => part[4]) ? plain.map((part) => part[4] === 1) : undefined,
    expression: hasExpression ? definition?.key : undefined,
    filter: definition?.filter,
  };
}

function toForeignKey(parts: ForeignKeyRow[], definition: TableDefinition): ForeignKey {
  const { 0: id, 1: principal, 3: referenced, 4: onDelete } = parts[0]!;
  return {
    // Ids count back from the last one declared.
    name: definition.foreignKeyNames.at(-1 - id),
    columns: parts.map((part) => part[2]),
    references: { name: principal, columns: referenced === null ? [] : parts.map((part) => part[3]!) },
    onDelete: deleteRules[onDelete] ?? 'noAction',
  };
}
