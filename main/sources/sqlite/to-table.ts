import { compact } from '#shared/collections';
import type { Column, ForeignKey, Index, Table } from '#shared/schema/schema';
import {
  foldCase,
  type Catalog,
  type ColumnLists,
  type ForeignKeyRow,
  type IndexRow,
  type IndexStatement,
  type ObjectRow,
} from './catalog';
import { parseIndexDefinition, parseTableDefinition, type TableDefinition } from './definitions';
import { plainIndexes } from './plain-indexes';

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
  const lists = catalog.columns(name);
  const table = emptyTable(object);
  table.columns = lists[0].map((_, at) => toColumn(lists, at, definition));
  table.triggers = catalog.triggersOf(name);
  if (table.kind === 'view') return table;

  const statements = catalog.indexStatementsOf(name);
  // The key of a table without a row id has an index that is not listed.
  const plain = /without|^create\s+virtual/i.test(sql) ? undefined : plainIndexes(statements, table.columns);
  if (plain) table.indexes = plain;
  let hasKeyIndex = false;
  runsOf(plain ? [] : catalog.indexes(name)).forEach((parts) => {
    const origin = parts[0]![2];
    if (origin === 'pk') hasKeyIndex = true;
    else if (origin === 'u') table.uniqueConstraints.push({ columns: parts.map((part) => part[3]!) });
    else table.indexes.push(toIndex(parts, statements));
  });
  const key: Column[] = [];
  lists[4].forEach((position, at) => position > 0 && (key[position - 1] = table.columns[at]!));
  if (key.length > 0)
    table.primaryKey = { name: definition.primaryKeyName, columns: compact(key).map((column) => column.name) };
  // A key with no index of its own is the row id, which is never NULL whatever was declared.
  if (key.length === 1 && !hasKeyIndex) key[0]!.nullable = false;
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

function toColumn(lists: ColumnLists, at: number, table: TableDefinition): Column {
  // Taking them apart as an array would run an iterator for each column.
  const { 0: names, 1: types, 2: notNull, 3: defaults, 4: keyPositions, 5: hidden } = lists;
  const name = names[at]!;
  const definition = table.columns.size > 0 ? table.columns.get(foldCase(name)) : undefined;
  const column: Column = { name, storeType: types[at]!, nullable: !notNull[at] };
  if (defaults[at] !== null) column.default = defaults[at];
  if (hidden[at]) column.computed = { sql: definition?.expression, stored: hidden[at] === 3 };
  if (table.autoincrement && keyPositions[at]! > 0) column.generated = 'identity';
  if (definition?.collation !== undefined && definition.collation.toUpperCase() !== 'BINARY')
    column.collation = definition.collation;
  return column;
}

function toIndex(parts: IndexRow[], statements: readonly IndexStatement[]): Index {
  const { 0: name, 1: unique, 5: isPartial } = parts[0]!;
  const hasExpression = parts.some((part) => part[3] === null);
  const plain = hasExpression ? parts.filter((part) => part[3] !== null) : parts;
  const sql = hasExpression || isPartial ? statements.find((statement) => statement[0] === name)?.[2] : undefined;
  const definition = sql === undefined ? undefined : parseIndexDefinition(sql);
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
