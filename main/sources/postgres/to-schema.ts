import { compact, sortedBy } from '#shared/collections';
import type { BaseType, SchemaTraits } from '#shared/providers/postgres/traits';
import { keyOf } from '#shared/schema/object-key';
import type { Column, Schema, Sequence, Table } from '#shared/schema/schema';
import { quote, quoteObject } from './quoting';
import type { Catalog, ColumnsRow, IndexRow, Outline, SequenceRow, TableRow } from './rows';
import { sequenceOptions, toBaseType } from './to-column';
import { byTable, toIndex, toTable, type NamesOf, type TableParts } from './to-table';

const collationProviders = { c: 'libc', i: 'icu', b: 'builtin', d: 'default' } as const;

/** Without indexes. `columns` are from `toAllColumns`. */
export function toSchema(catalog: Catalog, columns: ReadonlyMap<number, Column[]>): Schema {
  const baseType = (id: number): BaseType =>
    toBaseType(catalog.types.find(({ type, modifier }) => type === id && modifier === -1)!);
  const traits: SchemaTraits = {
    extensions: sortedBy(catalog.extensions, keyOf),
    collations: sortedBy(catalog.collations, keyOf).map((row) => ({
      ...row,
      provider: collationProviders[row.provider],
    })),
    ranges: sortedBy(catalog.ranges, keyOf).map((row) => ({ ...row, subtype: baseType(row.subtype) })),
  };
  return {
    provider: 'postgres',
    database: catalog.database.name,
    // Whatever the search path, this is the one that Npgsql leaves unsaid.
    defaultSchema: 'public',
    collation: catalog.database.collation,
    traits,
    tables: toTables(catalog, columns),
    sequences: catalog.sequences.filter(({ table }) => table === undefined).map(toSequence),
    enums: catalog.enums,
    warnings: catalog.tables.flatMap((row) => missingGrants(row, catalog.database.user)),
  };
}

function toTables(catalog: Catalog, columns: ReadonlyMap<number, Column[]>): Table[] {
  const commentsOf = byTable(catalog.comments);
  const constraintsOf = byTable(catalog.constraints);
  const triggersOf = byTable(catalog.triggers);
  const tables = new Map(catalog.tables.map((row) => [row.id, row]));
  const namesOf = columnNames(catalog);
  const targetOf: TableParts['targetOf'] = ({ outside, principal, principalColumns }) => {
    if (outside) return outside;
    const { schema, name } = tables.get(principal)!;
    return { schema, name, columns: namesOf(principal, principalColumns) };
  };
  return catalog.tables.map((table) =>
    toTable(table, {
      comment: commentsOf(table.id).find(({ number }) => number === 0)?.text,
      columns: columns.get(table.id) ?? [],
      constraints: constraintsOf(table.id),
      triggers: triggersOf(table.id).map(({ name }) => name),
      namesOf,
      targetOf,
    }),
  );
}

/** To the schema that `toSchema` made. */
export function addIndexes({ tables }: Schema, outline: Outline, rows: readonly IndexRow[]): void {
  const [indexesOf, namesOf] = [byTable(rows), columnNames(outline)];
  outline.tables.forEach(({ id }, at) => (tables[at]!.indexes = indexesOf(id).map((row) => toIndex(row, namesOf))));
}

function columnNames({ columns }: Outline): NamesOf {
  const rows = new Map<number, ColumnsRow>();
  columns.forEach((row) => rows.set(row.table, row));
  return (table, numbers = []) => {
    const row = rows.get(table);
    return compact(numbers.map((number) => row?.names[row.numbers.indexOf(number)]));
  };
}

function toSequence(row: SequenceRow): Sequence {
  const { cache, ...options } = sequenceOptions(row);
  const { schema, name, storeType } = row;
  return { schema, name, storeType, ...options, traits: cache === undefined ? undefined : { cache } };
}

/** Anyone may read the catalog, so the model is whole; it is the generated code that would be refused. */
function missingGrants(table: TableRow, user: string): Schema['warnings'] {
  const grants = compact([
    !table.mayUseSchema && `GRANT USAGE ON SCHEMA ${quote(table.schema)} TO ${quote(user)}`,
    !table.maySelect && `GRANT SELECT ON ${quoteObject(table)} TO ${quote(user)}`,
  ]);
  // A partition is read through its parent.
  if (grants.length === 0 || table.parentName !== undefined) return [];
  return [
    {
      code: 'missing-permission',
      table: keyOf(table),
      message: `It is mapped, but ${user} may not read its rows.`,
      remedy: `If the application signs in as this user, ask for ${grants.join(' and ')}.`,
    },
  ];
}
