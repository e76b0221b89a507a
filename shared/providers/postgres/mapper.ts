import { compact } from '../../collections';
import { call, closure } from '../../csharp/calls';
import { clr, isInteger, type ClrType } from '../../csharp/types';
import { keyOf } from '../../schema/object-key';
import type { Column, Table } from '../../schema/schema';
import { isForeignKey } from '../column-roles';
import type { ColumnMapping, Mapper, MappingContext, Omission } from '../provider';
import { indexCalls, modelCalls, storageCalls } from './annotations';
import { describeColumn, isPlain } from './columns';
import { columnTraits, tableTraits, type BaseType } from './traits';
import { firstVersions, mapArray, mapAs, mapBaseType, type TypeMapping } from './type-map';
import { UserTypes } from './user-types';

const sequenceTypes: Record<string, ClrType | undefined> = { smallint: clr.short, integer: clr.int };

const plugIns = new Map([
  ...['geometry', 'geography'].map((name) => [name, 'Npgsql.EntityFrameworkCore.PostgreSQL.NetTopologySuite'] as const),
  ...['vector', 'halfvec', 'sparsevec'].map((name) => [name, 'Pgvector.EntityFrameworkCore'] as const),
]);

export function createMapper(context: MappingContext): Mapper {
  const { schema, tables, target } = context;
  const userTypes = new UserTypes(context);
  const partitions = schema.tables.filter((table) => tableTraits(table).partitionOf);
  const parents = new Map(partitions.map((table) => [keyOf(table), keyOf(tableTraits(table).partitionOf!)]));
  const selected = new Set(parents.size > 0 ? tables.map(keyOf) : []);

  // Both are by the type's text.
  const baseMappings = new Map<string, TypeMapping | undefined>();
  const plainMappings = new Map<string, ColumnMapping>();

  function mapBase(type: BaseType): TypeMapping | undefined {
    if (!baseMappings.has(type.text)) baseMappings.set(type.text, mapBaseType(type, target.efVersion));
    return baseMappings.get(type.text);
  }

  function mapType(column: Column): TypeMapping | undefined {
    const { type, dimensions } = columnTraits(column);
    if (type.kind === 'range') return dimensions ? undefined : userTypes.mapRange(type);
    const mapping = type.kind === 'enum' ? userTypes.mapEnum(type) : mapBase(type);
    return mapping && dimensions ? mapArray(mapping, type.text, dimensions) : mapping;
  }

  /** A partition that is chosen without its parent is an entity like any other. */
  function hasSelectedAncestor(key: string): boolean {
    // A snapshot that was edited by hand may go round in a circle.
    const seen = new Set([key]);
    for (let parent = parents.get(key); parent !== undefined && !seen.has(parent); parent = parents.get(parent)) {
      if (selected.has(parent)) return true;
      seen.add(parent);
    }
    return false;
  }

  function retype(column: Column, table: Table, type: ClrType): ColumnMapping | undefined {
    const traits = columnTraits(column);
    if (traits.dimensions || (column.generated && !isInteger(type))) return undefined;
    const mapping = mapAs(traits.type, type, isForeignKey(column, table));
    return mapping && describeColumn(column, table, mapping, target.efVersion);
  }

  return {
    column(column, table) {
      const plainType = isPlain(column) ? columnTraits(column).type.text : undefined;
      const known = plainType === undefined ? undefined : plainMappings.get(plainType);
      if (known) return known;
      const typed = mapType(column);
      if (!typed) return unmapped(column, target.efVersion);
      const mapping = describeColumn(column, table, typed, target.efVersion);
      if (plainType !== undefined) plainMappings.set(plainType, mapping);
      return mapping;
    },
    retype,
    readAs: retype,
    retryOnFailure: call('EnableRetryOnFailure'),
    useProvider(connection) {
      const options = userTypes.options();
      const args = compact([connection, options.length > 0 && closure('npgsql', options)]);
      return args.length > 0 ? call('UseNpgsql', ...args) : undefined;
    },
    // With enums or plug-ins it builds a data source, from the text as it is given.
    cannotResolveNames: () => target.efVersion >= 9 && userTypes.options().length > 0,
    staticSetup: () => userTypes.globalMappings(),
    isStorage: (table) => parents.size > 0 && hasSelectedAncestor(keyOf(table)),
    model: () => modelCalls(schema),
    table: (table) => ({ calls: storageCalls(tableTraits(table).storage) }),
    // To EF a materialized view is a view, which has no indexes.
    index: (index, table) => (table.kind === 'table' ? indexCalls(index, target.nullable) : { omitted: true }),
    sequence: ({ storeType }) => sequenceTypes[storeType] ?? clr.long,
  };
}

function unmapped(column: Column, efVersion: number): Omission {
  const { type, dimensions } = columnTraits(column);
  const since = type.kind === 'range' && !dimensions ? 9 : (firstVersions.get(type.name) ?? 0);
  const plugIn = plugIns.get(type.name);
  let remedy = 'Select it through a view that casts it to another type, such as text or jsonb.';
  if (efVersion < since) remedy = `Move to EF Core ${since}, or select it through a view that casts it to text.`;
  else if (plugIn) remedy = `Reference ${plugIn}, and add the property in a partial class.`;
  const message = `It is left out, because Npgsql has no EF mapping for its type, ${column.storeType}.`;
  return { omitted: true, warning: { message, remedy } };
}
