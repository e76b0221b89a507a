import { call } from '../../csharp/calls';
import type { ClrType } from '../../csharp/types';
import { remembered } from '../../remembered';
import type { Column } from '../../schema/schema';
import type { ColumnMapping, Mapper, Provider } from '../provider';
import { sqliteConnection } from './connection';
import { defaultValue } from './defaults';
import { convertsTo, defaultStoreType, readsAs, typeOfColumn } from './type-map';

function mapColumn(column: Column, type: ClrType): ColumnMapping {
  const { storeType, default: sql } = column;
  return {
    type,
    columnType: storeType.trim() === '' || storeType === defaultStoreType(type) ? undefined : storeType,
    default: sql === undefined ? undefined : { sql, value: defaultValue(sql, type) },
    // dotnet ef sees neither the expression of a generated column nor the filter of an index.
    computed: column.computed && {},
    valueGenerated: column.generated && 'OnAdd',
    collation: column.collation,
  };
}

/** Nothing but its type has a say in its mapping, so all such columns of a type can share one. */
const isPlain = ({ holds, default: sql, computed, generated, collation }: Column): boolean =>
  (holds ?? sql ?? computed ?? generated ?? collation) === undefined;

const mapPlain = remembered((storeType) => {
  const column = { name: '', storeType, nullable: true };
  return mapColumn(column, typeOfColumn(column));
});

const mapper: Mapper = {
  column: (column) => (isPlain(column) ? mapPlain(column.storeType) : mapColumn(column, typeOfColumn(column))),
  retype: (column, table, type) => (readsAs(column, table, type) ? mapColumn(column, type) : undefined),
  readAs: (column, _, type) => (convertsTo(column, type) ? mapColumn(column, type) : undefined),
  useProvider: (connection) => (connection === undefined ? undefined : call('UseSqlite', connection)),
  index: () => [],
  namesConstraints: false,
  requiresReferencedColumns: true,
};

export const sqlite: Provider = {
  id: 'sqlite',
  label: 'SQLite',
  aliases: ['sqlite3'],
  packages: ['Microsoft.EntityFrameworkCore.Sqlite', 'Microsoft.EntityFrameworkCore.Sqlite.Core'],
  hasSchemas: false,
  connection: sqliteConnection,
  createMapper: () => mapper,
};
