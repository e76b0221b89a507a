import {
  columnTraits,
  type BaseType,
  type ColumnTraits,
  type SequenceOptions,
} from '#shared/providers/postgres/traits';
import type { Column } from '#shared/schema/schema';
import type { ColumnDetails, ColumnsRow, CommentRow, Outline, SequenceRow, TypeRow } from './rows';
import { byTable, tableKinds } from './to-table';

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

interface ColumnType extends TypeRow {
  /** Those of a column that has nothing but the type. All such columns share them. */
  traits: ColumnTraits;
}

function toColumnType(row: TypeRow): ColumnType {
  const dimensions = row.dimensions === undefined ? undefined : Math.max(1, row.dimensions);
  return { ...row, traits: { type: toBaseType(row), dimensions } };
}

type TypeOf = (type: number, modifier: number) => ColumnType;

/** By the table's id. */
export function toAllColumns(outline: Outline): Map<number, Column[]> {
  const types = new Map(outline.types.map(({ type }) => [type, new Map<number, ColumnType>()]));
  for (const row of outline.types) types.get(row.type)!.set(row.modifier, toColumnType(row));
  const typeOf: TypeOf = (type, modifier) => types.get(type)!.get(modifier)!;
  const views = new Set(outline.tables.filter(({ kind }) => tableKinds[kind] !== 'table').map(({ id }) => id));
  const [commentsOf, sequencesOf] = [byTable(outline.comments), byTable(outline.sequences)];
  const columns = new Map<number, Column[]>();
  for (const row of outline.columns) {
    const { table } = row;
    columns.set(
      table,
      toColumns(row, { typeOf, isView: views.has(table), comments: commentsOf(table), sequences: sequencesOf(table) }),
    );
  }
  return columns;
}

interface Surroundings {
  typeOf: TypeOf;
  isView: boolean;
  comments: readonly CommentRow[];
  sequences: readonly SequenceRow[];
}

function toColumns(row: ColumnsRow, { typeOf, isView, comments, sequences }: Surroundings): Column[] {
  const columns = row.names.map((name, at): Column => {
    const { storeType, notNull, traits } = typeOf(row.types[at]!, row.modifiers[at]!);
    // An outer join gives NULL even in a domain that forbids it.
    return { name, storeType, nullable: !row.notNull[at] && (isView || !notNull), traits };
  });
  row.details?.forEach((details) => {
    const at = row.numbers.indexOf(details[0]);
    const sequence = sequences.find(({ column }) => column === details[0]);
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
  const { 1: declared, 2: generated, 3: identity, 4: compression, 5: collation } = details;
  const expression = details[6] ?? undefined;
  const { type, dimensions } = columnTraits(column);
  const traits: ColumnTraits = {
    type,
    dimensions: dimensions && Math.max(dimensions, declared),
    identity: identity
      ? { always: identity === 'a' || undefined, ...(sequence && sequenceOptions(sequence)) }
      : undefined,
    compression: compressions[compression],
  };
  return {
    name: column.name,
    storeType: column.storeType,
    nullable: column.nullable,
    default: generated ? undefined : expression,
    computed: generated ? { sql: expression, stored: generated === 's' } : undefined,
    generated: identity ? 'identity' : /^nextval\('.*'::regclass\)$/s.test(expression ?? '') ? 'sequence' : undefined,
    collation: collation ?? undefined,
    traits,
  };
}
