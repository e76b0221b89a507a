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
    uniqueConstraints: ordered(table.uniqueConstraints, (key) => joined(key.name, ...key.columns)),
    indexes: ordered(table.indexes, (index) => index.name),
    foreignKeys: ordered(table.foreignKeys, ({ name, columns, references, onDelete }) =>
      joined(name, ...columns, keyOf(references), ...references.columns, onDelete),
    ),
    checks: ordered(table.checks, (check) => joined(check.name, check.sql)),
    triggers: ordered(table.triggers, (name) => name),
  };
}

/** Most of a table's lists are too short to need a copy. */
function ordered<T>(items: T[], key: (item: T) => string): T[] {
  return items.length < 2 ? items : sortedBy(items, key);
}

function joined(...parts: (string | undefined)[]): string {
  return parts.join('\0');
}
