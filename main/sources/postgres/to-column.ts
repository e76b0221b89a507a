import {
  columnTraits,
  type BaseType,
  type ColumnTraits,
  type SequenceOptions,
} from '#shared/providers/postgres/traits';
import type { Column } from '#shared/schema/schema';
import type { ColumnDetails, ColumnsRow, CommentRow, SequenceRow, TypeRow } from './rows';

const kinds: Record<string, BaseType['kind']> = { e: 'enum', r: 'range', c: 'composite' };
const compressions: Record<string, string | undefined> = { p: 'pglz', l: 'lz4' };
const sequenceBits = { smallint: 15n, integer: 31n, bigint: 63n };

export function toBaseType({ schema, name, kind, text }: TypeRow): BaseType {
  return schema === 'pg_catalog' ? { name, text } : { kind: kinds[kind], schema, name, text };
}

/** Those that differ from what CREATE SEQUENCE would choose. */
export function sequenceOptions(row: SequenceRow): SequenceOptions {
  const limit = 2n ** sequenceBits[row.storeType];
  const ascends = !row.increment.startsWith('-');
  const unless = (value: string, usual: string | bigint): string | undefined =>
    value === String(usual) ? undefined : value;
  return {
    start: unless(row.start, ascends ? row.min : row.max),
    increment: unless(row.increment, 1n),
    min: unless(row.min, ascends ? 1n : -limit),
    max: unless(row.max, ascends ? limit - 1n : -1n),
    cycles: row.cycles || undefined,
    cache: unless(row.cache, 1n),
  };
}

export interface ColumnType extends TypeRow {
  /** Those of a column that has nothing but the type. All such columns share them. */
  traits: ColumnTraits;
}

export function toColumnType(row: TypeRow): ColumnType {
  const dimensions = row.dimensions === undefined ? undefined : Math.max(1, row.dimensions);
  return { ...row, traits: { type: toBaseType(row), dimensions } };
}

export type TypeOf = (type: number, modifier: number) => ColumnType;

interface Surroundings {
  typeOf: TypeOf;
  isView: boolean;
  comments: readonly CommentRow[];
  sequences: readonly SequenceRow[];
}

export function toColumns(row: ColumnsRow, { typeOf, isView, comments, sequences }: Surroundings): Column[] {
  const columns = row.names.map((name, at): Column => {
    const { storeType, notNull, traits } = typeOf(row.types[at]!, row.modifiers[at]!);
    // An outer join gives NULL even in a domain that forbids it.
    return { name, storeType, nullable: !row.notNull[at] && (isView || !notNull), traits };
  });
  row.details?.forEach((details) => {
    const at = row.numbers.indexOf(details.number);
    const sequence = sequences.find(({ column }) => column === details.number);
    columns[at] = withDetails(columns[at]!, details, sequence);
  });
  for (const { number, text } of comments) {
    const column = columns[row.numbers.indexOf(number)];
    if (column) column.comment = text;
  }
  // The server lists them as its plan finds them.
  if (row.numbers.every((number, at) => at === 0 || row.numbers[at - 1]! < number)) return columns;
  return row.numbers.toSorted((a, b) => a - b).map((number) => columns[row.numbers.indexOf(number)]!);
}

function withDetails(column: Column, details: ColumnDetails, sequence: SequenceRow | undefined): Column {
  const { expression, generated, identity, collation } = details;
  const { type, dimensions } = columnTraits(column);
  const traits: ColumnTraits = {
    type,
    dimensions: dimensions && Math.max(dimensions, details.dimensions),
    identity: identity
      ? { always: identity === 'a' || undefined, ...(sequence && sequenceOptions(sequence)) }
      : undefined,
    compression: compressions[details.compression],
  };
  return {
    name: column.name,
    storeType: column.storeType,
    nullable: column.nullable,
    default: generated ? undefined : expression,
    computed: generated ? { sql: expression, stored: generated === 's' } : undefined,
    generated: identity ? 'identity' : /^nextval\('.*'::regclass\)$/s.test(expression ?? '') ? 'sequence' : undefined,
    collation,
    traits,
  };
}
