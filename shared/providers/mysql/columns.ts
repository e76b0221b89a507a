import { compact } from '../../collections';
import { call, type Call } from '../../csharp/calls';
import { stringLiteral } from '../../csharp/text';
import { clr, holdsRange, integerRange, type ClrType } from '../../csharp/types';
import { remembered } from '../../remembered';
import { keyOf } from '../../schema/object-key';
import type { Column, Table } from '../../schema/schema';
import { isForeignKey, referencedBy, type ColumnTest } from '../column-roles';
import type { ColumnMapping, MappingContext, Omission } from '../provider';
import { defaultSql, makesGuid } from './defaults';
import { describeEncoding } from './encodings';
import { annotation } from './indexes';
import { traitsOf, type ColumnTraits, type SchemaTraits } from './traits';
import { baseName, geometryType, mapType, type Facets } from './type-map';

type Typed = Facets & Pick<ColumnMapping, 'calls' | 'incomparable'>;

export class ColumnMapper {
  readonly spatialPackage: string;
  readonly hasSpatialPackage: boolean;
  usesSpatialTypes = false;
  private readonly traits: SchemaTraits;
  private readonly isReferenced: ColumnTest;
  private readonly facets = remembered((storeType) => mapType(storeType, false, this.traits));
  private readonly indexedFacets = remembered((storeType) => mapType(storeType, true, this.traits));

  constructor(private readonly context: MappingContext) {
    this.traits = traitsOf(context.schema);
    this.spatialPackage = `${context.target.providerPackage}.NetTopologySuite`;
    this.hasSpatialPackage = context.target.packages.includes(this.spatialPackage.toLowerCase());
    this.isReferenced = referencedBy(context.tables);
  }

  map(column: Column, table: Table): ColumnMapping | Omission {
    const typed = this.plainType(column, table) ?? this.spatialType(column, table);
    if (typed) return this.complete(typed, column, table);
    const message = `It is left out, because EF has no type for ${column.storeType}.`;
    return { omitted: true, warning: { message, remedy: 'Read it through a view that casts it to text.' } };
  }

  retype(column: Column, table: Table, type: ClrType): ColumnMapping | undefined {
    const typed = this.otherType(column, table, type);
    return typed && this.complete(typed, column, table);
  }

  private plainType(column: Column, table: Table): Typed | undefined {
    const { name, storeType, generated } = column;
    const isIndexed =
      table.primaryKey?.columns.includes(name) || table.indexes.some(({ columns }) => columns.includes(name));
    const facets = (isIndexed ? this.indexedFacets : this.facets)(storeType);
    const isLinked = (): boolean => this.isReferenced(column, table) || isForeignKey(column, table);
    // No other C# type would help: the driver itself turns every number but 0 into 1.
    if (facets?.type === clr.bool && storeType === 'tinyint(1)' && (generated === 'identity' || isLinked())) {
      this.context.report({
        code: 'tinyint-key-as-bool',
        table: keyOf(table),
        column: name,
        message: 'It looks like a number, but the driver reads every tinyint(1) as a bool.',
        remedy: 'Make it a plain tinyint, or put TreatTinyAsBoolean=False in the connection string.',
      });
    }
    return facets;
  }

  private spatialType({ name, storeType }: Column, table: Table): Typed | undefined {
    const type = geometryType(storeType);
    if (!type) return undefined;
    if (this.hasSpatialPackage) {
      this.usesSpatialTypes = true;
      return { type, columnType: type.name.toLowerCase() === storeType ? undefined : storeType, incomparable: true };
    }
    this.context.report({
      code: 'spatial-as-bytes',
      table: keyOf(table),
      column: name,
      message: `It is mapped as byte[] (the SRID in four bytes, then WKB), because ${type.name} needs the package ${this.spatialPackage}.`,
      remedy: 'Reference that package in the C# project, or name it in the plugins setting.',
    });
    return { type: clr.bytes, columnType: storeType };
  }

  private otherType(column: Column, table: Table, type: ClrType): Typed | undefined {
    const columnType = column.storeType;
    const own = mapType(columnType, true, this.traits)?.type;
    const range = own && integerRange(own);
    if (range) return holdsRange(type, ...range) ? { type, columnType } : undefined;
    if (columnType === 'bit(1)' && !this.traits.tinyIsNumber && type.name === 'ulong') return { type, columnType };
    if (own === clr.guid && type.name === 'string' && baseName(columnType) !== 'binary') {
      // The driver hands the value over as a Guid in any case.
      return { type, columnType, calls: [{ method: 'HasConversion', typeArguments: ['Guid'], args: [] }] };
    }
    // Only a foreign key is sure to hold nothing but the values of a Guid key.
    const holdsGuids =
      own === clr.string && type.name === 'Guid' && isForeignKey(column, table) && !this.traits.guidType;
    return holdsGuids ? { type, columnType } : undefined;
  }

  private complete(typed: Typed, column: Column, table: Table): ColumnMapping {
    const { charSet, srid }: ColumnTraits = column.traits ?? {};
    const encoding = describeEncoding({ charSet, collation: column.collation }, this.traits);
    const keyColumns = table.primaryKey?.columns ?? [];
    const isInKey = (): boolean => keyColumns.includes(column.name) || this.isReferenced(column, table);
    const sql = defaultSql(column, this.traits);
    const isLoneGuidKey = typed.type.name === 'Guid' && keyColumns.length === 1 && keyColumns[0] === column.name;
    const efMakesValue = isLoneGuidKey && !column.computed && (sql === undefined || makesGuid(sql));
    const isBitFlag = typed.type === clr.bool && typed.columnType !== undefined && !column.nullable;
    const flagCalls = isBitFlag && sql !== undefined ? bitFlagDefault(sql) : undefined;
    return {
      // Spelt out, since a spread makes each of a large schema's mappings a slow object.
      type: typed.type,
      columnType: typed.columnType,
      maxLength: typed.maxLength,
      precision: typed.precision,
      scale: typed.scale,
      fixedLength: typed.fixedLength,
      incomparable: typed.incomparable,
      default: sql === undefined || efMakesValue || flagCalls ? undefined : { sql },
      computed: column.computed,
      valueGenerated: efMakesValue ? 'OnAdd' : valueGeneration(column, isInKey),
      calls: compact([
        ...(typed.calls ?? []),
        ...(flagCalls ?? []),
        srid !== undefined && annotation('SpatialReferenceSystemId', String(srid)),
        ...encoding.calls,
      ]),
      attributes: encoding.attributes,
    };
  }
}

/** The property can be a plain bool when EF leaves to the database just the value that is the default anyway. */
function bitFlagDefault(sql: string): Call[] | undefined {
  const bit = /^b'([01])'$/.exec(sql)?.[1];
  if (bit === undefined) return undefined;
  return compact([call('HasDefaultValueSql', stringLiteral(sql)), bit === '1' && call('HasSentinel', 'true')]);
}

function valueGeneration(
  { generated, computed, default: sql }: Column,
  isInKey: () => boolean,
): ColumnMapping['valueGenerated'] {
  if (generated === 'identity') return 'OnAdd';
  if (!computed && generated !== 'onUpdate') return undefined;
  // EF refuses a key that may change on update.
  if (isInKey()) return computed || (generated === 'onUpdate' && sql !== undefined) ? 'OnAdd' : undefined;
  return generated === 'onUpdate' ? 'OnAddOrUpdate' : undefined;
}
