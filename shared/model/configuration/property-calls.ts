import { compact } from '../../collections';
import { attributedCall, call, namingCall, type Call } from '../../csharp/calls';
import { stringLiteral } from '../../csharp/text';
import { isInteger } from '../../csharp/types';
import type { ColumnMapping } from '../../providers/provider';
import { remembered } from '../../remembered';
import type { Build, PropertyDraft } from '../draft';
import { hasSizeAttributes, needsRequired } from '../property-types';

const hasColumnType = remembered((type) => attributedCall('HasColumnType', stringLiteral(type)));
const hasColumnName = remembered((name) => namingCall('HasColumnName', name));

/** In the order in which `dotnet ef` writes them. */
export function propertyCalls(build: Build, property: PropertyDraft): Call[] {
  const { column, mapping } = property;
  const { maxLength, precision, scale, unicode, collation, columnType, calls: own } = mapping;
  const defaultName = build.settings.constraintNames ? mapping.default?.name : undefined;
  const sizeCall = hasSizeAttributes(property) ? attributedCall : call;
  const generation = valueGenerationCall(property);
  const initial = mapping.default && defaultCall(property, defaultName);
  const calls: Call[] = [];
  if (needsRequired(build, property)) calls.push(attributedCall('IsRequired'));
  if (property.conversion) calls.push(property.conversion);
  if (maxLength !== undefined) calls.push(sizeCall('HasMaxLength', String(maxLength)));
  if (precision !== undefined)
    calls.push(attributedCall('HasPrecision', ...(scale ? [precision, scale] : [precision]).map(String)));
  if (unicode !== undefined) calls.push(sizeCall('IsUnicode', ...(unicode ? [] : ['false'])));
  if (generation) calls.push(generation);
  if (mapping.concurrencyToken) calls.push(call('IsConcurrencyToken'));
  if (initial && defaultName === undefined) calls.push(initial);
  if (mapping.computed) calls.push(computedCall(mapping.computed));
  if (mapping.fixedLength) calls.push(call('IsFixedLength'));
  if (column.comment !== undefined) calls.push(call('HasComment', stringLiteral(column.comment)));
  if (collation !== undefined) calls.push(call('UseCollation', stringLiteral(collation)));
  if (initial && defaultName !== undefined) calls.push(initial);
  if (own?.length) calls.push(...own.filter((each) => !each.hasAttribute));
  if (columnType !== undefined) calls.push(hasColumnType(columnType));
  // Unless told, EF puts the name of the complex property or of the class before that of the column.
  if (column.name !== property.name || property.complex || property.sharesColumn)
    calls.push(hasColumnName(column.name));
  if (own?.length) calls.push(...own.filter((each) => each.hasAttribute));
  return calls;
}

/** EF assumes that a lone key of an integer type or Guid is generated, unless it is a foreign key too. */
function valueGenerationCall(property: PropertyDraft): Call | undefined {
  const { entity, mapping, typing } = property;
  const { type, valueGenerated } = mapping;
  const looksGenerated =
    entity.primaryKey?.length === 1 &&
    entity.primaryKey[0] === property &&
    ((isInteger(type) && type.name !== 'byte') || type.name === 'char' || type.name === 'Guid');
  // EF would leave the type's zero out of an INSERT, and the column's default would take its place.
  if (!valueGenerated && typing?.alwaysSent && mapping.default && !property.nullable && !property.column.generated)
    return call('ValueGeneratedNever');
  if (!valueGenerated) return looksGenerated && !mapping.default ? call('ValueGeneratedNever') : undefined;
  if (valueGenerated === 'OnAddOrUpdate' && mapping.concurrencyToken) return call('IsRowVersion');
  const assumed =
    looksGenerated &&
    !typing?.converter &&
    !entity.derived &&
    !entity.relationships.some(({ properties }) => properties.includes(property));
  return valueGenerated === 'OnAdd' && assumed ? undefined : call(`ValueGenerated${valueGenerated}`);
}

function defaultCall({ mapping, nullable }: PropertyDraft, name?: string): Call | undefined {
  if (!mapping.default) return undefined;
  const { sql, value } = mapping.default;
  const constraint = name === undefined ? [] : [stringLiteral(name)];
  if (!value) return call('HasDefaultValueSql', stringLiteral(sql), ...constraint);
  if (value.isZero && !nullable) return undefined;
  return { method: 'HasDefaultValue', args: [value.code, ...constraint], usings: value.usings };
}

function computedCall({ sql, stored }: NonNullable<ColumnMapping['computed']>): Call {
  const args = sql === undefined ? [] : [stringLiteral(sql), ...compact([stored?.toString()])];
  return call('HasComputedColumnSql', ...args);
}
