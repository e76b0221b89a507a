import { compact, groupBy, sortedBy } from '#shared/collections';
import type { SchemaTraits } from '#shared/providers/postgres/traits';
import { keyOf } from '#shared/schema/object-key';
import type { Schema, Sequence, Table } from '#shared/schema/schema';
import { quote, quoteObject } from './quoting';
import type { Catalog, SequenceRow, TableRow } from './rows';
import { sequenceOptions, toColumns, toColumnType, type ColumnType, type TypeOf } from './to-column';
import { tableKinds, toTable, type NamesOf, type TableParts } from './to-table';

const collationProviders = { c: 'libc', i: 'icu', b: 'builtin', d: 'default' } as const;

export function toSchema(catalog: Catalog): Schema {
  const types = new Map(catalog.types.map(({ type }) => [type, new Map<number, ColumnType>()]));
  for (const row of catalog.types) types.get(row.type)!.set(row.modifier, toColumnType(row));
  const typeOf: TypeOf = (type, modifier) => types.get(type)!.get(modifier)!;
  const traits: SchemaTraits = {
    extensions: sortedBy(catalog.extensions, keyOf),
    collations: sortedBy(catalog.collations, keyOf).map((row) => ({
      ...row,
      provider: collationProviders[row.provider],
    })),
    ranges: sortedBy(catalog.ranges, keyOf).map((row) => ({ ...row, subtype: typeOf(row.subtype, -1).traits.type })),
  };
  return {
    provider: 'postgres',
    database: catalog.database.name,
    // Whatever the search path, this is the one that Npgsql leaves unsaid.
    defaultSchema: 'public',
    collation: catalog.database.collation,
    traits,
    tables: toTables(catalog, typeOf),
    sequences: catalog.sequences.filter(({ table }) => table === undefined).map(toSequence),
    enums: catalog.enums,
    warnings: catalog.tables.flatMap((row) => missingGrants(row, catalog.database.user)),
  };
}

function toTables(catalog: Catalog, typeOf: TypeOf): Table[] {
  const byTable = <Row extends { table?: number }>(rows: Row[]): ((table: TableRow) => Row[]) => {
    const groups = groupBy(rows, ({ table }) => table);
    return ({ id }) => groups.get(id) ?? [];
  };
  const commentsOf = byTable(catalog.comments);
  const constraintsOf = byTable(catalog.constraints);
  const indexesOf = byTable(catalog.indexes);
  const triggersOf = byTable(catalog.triggers);
  const sequencesOf = byTable(catalog.sequences);
  const columns = new Map(catalog.columns.map((row) => [row.table, row]));
  const tables = new Map(catalog.tables.map((row) => [row.id, row]));
  const namesOf: NamesOf = (table, numbers = []) => {
    const row = columns.get(table);
    return compact(numbers.map((number) => row?.names[row.numbers.indexOf(number)]));
  };
  const targetOf: TableParts['targetOf'] = ({ outside, principal, principalColumns }) => {
    if (outside) return outside;
    const { schema, name } = tables.get(principal)!;
    return { schema, name, columns: namesOf(principal, principalColumns) };
  };
  return catalog.tables.map((table) => {
    const [own, comments] = [columns.get(table.id), commentsOf(table)];
    const isView = tableKinds[table.kind] !== 'table';
    return toTable(table, {
      comment: comments.find(({ number }) => number === 0)?.text,
      columns: own ? toColumns(own, { typeOf, isView, comments, sequences: sequencesOf(table) }) : [],
      constraints: constraintsOf(table),
      indexes: indexesOf(table),
      triggers: triggersOf(table).map(({ name }) => name),
      namesOf,
      targetOf,
    });
  });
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
