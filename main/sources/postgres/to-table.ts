import { groupBy } from '#shared/collections';
import type { IndexTraits, TableTraits } from '#shared/providers/postgres/traits';
import type { Column, ForeignKey, Index, Key, Table } from '#shared/schema/schema';
import { traitsOf } from '../traits';
import type { ConstraintRow, IndexRow, TableRow } from './rows';

export interface TableParts {
  comment?: string;
  columns: Column[];
  constraints: ConstraintRow[];
  triggers: string[];
  namesOf: NamesOf;
  targetOf: (foreignKey: ConstraintRow) => ForeignKey['references'];
}

/** The names of a table's columns, by their numbers. */
export type NamesOf = (table: number, numbers?: number[]) => string[];

export const tableKinds = { r: 'table', p: 'table', f: 'table', v: 'view', m: 'materializedView' } as const;
const deleteRules = { a: 'noAction', r: 'restrict', c: 'cascade', n: 'setNull', d: 'setDefault' } as const;

export function byTable<Row extends { table?: number }>(rows: readonly Row[]): (id: number) => Row[] {
  const groups = groupBy(rows, ({ table }) => table);
  return (id) => groups.get(id) ?? [];
}

/** Without its indexes. */
export function toTable(row: TableRow, parts: TableParts): Table {
  const { comment, columns, constraints, triggers, namesOf, targetOf } = parts;
  const ofKind = (kind: ConstraintRow['kind']): ConstraintRow[] => constraints.filter((each) => each.kind === kind);
  const toKey = (key: ConstraintRow): Key => ({ name: key.name, columns: namesOf(row.id, key.columns) });
  const traits: TableTraits = {
    partitionKey: row.partitionKey,
    partitionOf: row.parentName === undefined ? undefined : { schema: row.parentSchema, name: row.parentName },
    storage: row.storage?.toSorted(),
  };
  return {
    schema: row.schema,
    name: row.name,
    kind: tableKinds[row.kind],
    comment,
    columns,
    primaryKey: ofKind('p').map(toKey)[0],
    uniqueConstraints: ofKind('u').map(toKey),
    indexes: [],
    foreignKeys: ofKind('f').map((key) => ({
      name: key.name,
      columns: namesOf(row.id, key.columns),
      references: targetOf(key),
      onDelete: deleteRules[key.onDelete],
    })),
    checks: ofKind('c').map(({ name, check }) => ({ name, sql: check })),
    triggers,
    traits: traitsOf(traits),
  };
}

export function toIndex(row: IndexRow, namesOf: NamesOf): Index {
  const { columns } = row;
  const keys = columns.slice(0, row.keyCount);
  const options = row.options.filter((_, at) => keys[at] !== 0);
  const isDescending = (bits: number): boolean => (bits & 1) !== 0;
  const hasNullsFirst = (bits: number): boolean => (bits & 2) !== 0;
  const traits: IndexTraits = {
    method: row.method === 'btree' ? undefined : row.method,
    operators: row.operators,
    collations: row.collations,
    nullsFirst: options.some((bits) => hasNullsFirst(bits) !== isDescending(bits))
      ? options.map(hasNullsFirst)
      : undefined,
    nullsNotDistinct: row.nullsNotDistinct || undefined,
    storage: row.storage?.toSorted(),
  };
  return {
    name: row.name,
    columns: namesOf(row.table, keys),
    unique: row.unique,
    descending: options.some(isDescending) ? options.map(isDescending) : undefined,
    expression: row.expression,
    filter: row.filter,
    included: columns.length > row.keyCount ? namesOf(row.table, columns.slice(row.keyCount)) : undefined,
    traits: traitsOf(traits),
  };
}
