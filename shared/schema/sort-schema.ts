import { sortedBy } from '../collections';
import { keyOf } from './object-key';
import { routineKey } from './routine-key';
import type { Schema, Table } from './schema';

/** Removes every trace of the catalog's row order. Columns keep theirs, which is part of the table. */
export function sortSchema(schema: Schema): Schema {
  return {
    ...schema,
    tables: sortedBy(schema.tables, keyOf).map(sortTable),
    sequences: sortedBy(schema.sequences, keyOf),
    enums: sortedBy(schema.enums, keyOf),
    routines: schema.routines?.length ? sortedBy(schema.routines, routineKey) : undefined,
    warnings: sortedBy(schema.warnings, ({ code, table, column, message }) => joined(code, table, column, message)),
  };
}

function sortTable(table: Table): Table {
  return {
    ...table,
    uniqueConstraints: sortedBy(table.uniqueConstraints, (key) => joined(key.name, ...key.columns)),
    indexes: sortedBy(table.indexes, (index) => index.name),
    foreignKeys: sortedBy(table.foreignKeys, ({ name, columns, references, onDelete }) =>
      joined(name, ...columns, keyOf(references), ...references.columns, onDelete),
    ),
    checks: sortedBy(table.checks, (check) => joined(check.name, check.sql)),
    triggers: sortedBy(table.triggers, (name) => name),
  };
}

function joined(...parts: (string | undefined)[]): string {
  return parts.join('\0');
}
