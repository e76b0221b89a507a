// All that is said of a column besides its type.
import { compact } from '../../collections';
import { call, type Call } from '../../csharp/calls';
import { parseLiteral } from '../../csharp/literals';
import type { ClrType } from '../../csharp/types';
import type { Column, Table } from '../../schema/schema';
import type { ColumnMapping } from '../provider';
import { stripParentheses } from '../sql-text';
import { annotation } from './annotations';
import { columnTraits, type SequenceOptions } from './traits';
import type { TypeMapping } from './type-map';

/** Whether its type alone decides what `describeColumn` says of it. */
export function isPlain(column: Column): boolean {
  const { dimensions, identity, compression } = columnTraits(column);
  return (column.default ?? column.computed ?? column.collation ?? dimensions ?? identity ?? compression) === undefined;
}

export function describeColumn(column: Column, table: Table, mapping: TypeMapping, efVersion: number): ColumnMapping {
  const { type, dimensions, identity, compression } = columnTraits(column);
  const serial = isSerial(column, table);
  // EF leaves a value out of an INSERT when it is default(T), so the first member could never be stored.
  const alwaysSent = type.kind === 'enum' && !dimensions && !column.nullable && column.default !== undefined;
  return {
    // Spelt out, since a spread makes each of a large schema's mappings a slow object.
    type: mapping.type,
    columnType: mapping.columnType,
    maxLength: mapping.maxLength,
    precision: mapping.precision,
    scale: mapping.scale,
    fixedLength: mapping.fixedLength,
    incomparable: mapping.incomparable,
    default: serial ? undefined : defaultOf(column, mapping.type, efVersion),
    computed: column.computed,
    valueGenerated: identity || serial ? 'OnAdd' : undefined,
    collation: column.collation,
    isUtc: type.name === 'timestamptz',
    calls: compact([
      alwaysSent && call('ValueGeneratedNever'),
      identity?.always && call('UseIdentityAlwaysColumn'),
      identity && identityOptions(identity),
      compression !== undefined && annotation('Compression:', compression),
    ]),
  };
}

/** Npgsql knows a serial column by the name of its sequence; after a rename it is a column with a default. */
function isSerial(column: Column, { schema, name }: Table): boolean {
  if (!column.default?.startsWith('nextval(')) return false;
  const sequence = `${name}_${column.name}_seq`;
  const prefixes = [`${schema}.`, `"${schema}".`, ...(schema === 'public' ? [''] : [])];
  const spellings = prefixes.flatMap((prefix) => [`${prefix}${sequence}`, `${prefix}"${sequence}"`]);
  return (
    /^int[248]$/.test(columnTraits(column).type.name) &&
    spellings.some((spelling) => column.default === `nextval('${spelling}'::regclass)`)
  );
}

/** As in Npgsql, only plain numbers and booleans count as constants, and before version 10 only whole numbers. */
function defaultOf(column: Column, type: ClrType, efVersion: number): ColumnMapping['default'] {
  const sql = column.default;
  if (sql === undefined) return undefined;
  const parsed = efVersion < 10 ? /^(bool|int[248])$/ : /^(bool|int[248]|float[48]|numeric)$/;
  const value = parsed.test(columnTraits(column).type.name) ? parseLiteral(type, stripParentheses(sql)) : undefined;
  return { sql, value: value && efVersion < 10 ? { ...value, isZero: false } : value };
}

function identityOptions({ start, increment, min, max, cycles, cache }: SequenceOptions): Call | undefined {
  const long = (value: string | undefined): string => (value === undefined ? 'null' : `${value}L`);
  const args = [long(start), long(increment), long(min), long(max), cycles ? 'true' : 'null', long(cache)];
  return args.every((value) => value === 'null') ? undefined : call('HasIdentityOptions', ...args);
}
