// What data annotations say in place of fluent calls.
import { compact } from '../collections';
import { arrayOf, attribute, isBlank, type Attribute } from '../csharp/calls';
import { stringLiteral } from '../csharp/text';
import { indexNames } from './configuration/index-calls';
import { explicitSchema } from './configuration/table-calls';
import { namesOf, type Build, type EntityDraft, type IndexDraft, type PropertyDraft } from './draft';
import { hasSizeAttributes, isAnnotated, needsRequired } from './property-types';

export function entityAttributes(build: Build, entity: EntityDraft): Attribute[] {
  const { table, primaryKey, base } = entity;
  const schema = explicitSchema(build, table);
  const names = indexNames(build, entity);
  return compact([
    !base && !primaryKey && attribute('Keyless'),
    !base && primaryKey && primaryKey.length > 1 && attribute('PrimaryKey', ...namesOf(primaryKey).map(stringLiteral)),
    !base &&
      table.kind === 'table' &&
      !compact([table.name, schema]).some(isBlank) &&
      (table.name !== entity.setName || schema !== undefined) &&
      attribute(
        'Table',
        stringLiteral(table.name),
        ...compact([schema !== undefined && `Schema = ${stringLiteral(schema)}`]),
      ),
    ...entity.indexes.map((index, at) => index.calls.length === 0 && indexAttribute(index, index.name && names[at])),
    ...(entity.subtype ? [] : (entity.mapping.attributes ?? [])),
  ]);
}

function indexAttribute({ properties, unique, descending }: IndexDraft, name: string | undefined): Attribute {
  const options = compact([
    name !== undefined && `Name = ${stringLiteral(name)}`,
    unique && 'IsUnique = true',
    descending && (descending.includes(false) ? `IsDescending = ${arrayOf(descending)}` : 'AllDescending = true'),
  ]);
  return attribute('Index', ...namesOf(properties).map(stringLiteral), ...options);
}

export function propertyAttributes(build: Build, property: PropertyDraft): Attribute[] {
  if (!isAnnotated(build, property)) return [];
  const { type, columnType, maxLength, unicode, precision, scale, attributes = [] } = property.mapping;
  const isString = type.name === 'string';
  const isSized = hasSizeAttributes(property);
  const column = compact([
    property.column.name !== property.name && !isBlank(property.column.name) && stringLiteral(property.column.name),
    columnType !== undefined && `TypeName = ${stringLiteral(columnType)}`,
  ]);
  return compact([
    property.entity.primaryKey?.includes(property) && attribute('Key'),
    needsRequired(build, property) && attribute('Required'),
    column.length > 0 && attribute('Column', ...column),
    isSized && maxLength !== undefined && attribute(isString ? 'StringLength' : 'MaxLength', String(maxLength)),
    isSized && isString && unicode !== undefined && attribute('Unicode', ...(unicode ? [] : ['false'])),
    precision !== undefined && attribute('Precision', ...compact([precision, scale]).map(String)),
    ...attributes,
  ]);
}

export function navigationAttributes(
  foreignKey: readonly PropertyDraft[] | undefined,
  inverse: string | undefined,
): Attribute[] {
  return compact([
    foreignKey && attribute('ForeignKey', stringLiteral(namesOf(foreignKey).join(', '))),
    inverse !== undefined && attribute('InverseProperty', stringLiteral(inverse)),
  ]);
}
