import { compact } from '../collections';
import { isOmission } from '../providers/provider';
import { keyOf } from '../schema/object-key';
import type { Column, Table } from '../schema/schema';
import { propertiesFor, propertyFor, type Build, type EntityDraft, type PropertyDraft } from './draft';
import { draftIndexes } from './indexes';
import { applyColumnSettings, isExcluded } from './overrides/columns';

/** A table's columns, key and indexes as EF can have them; nothing for a table that cannot be an entity. */
export function draftEntity(build: Build, table: Table): EntityDraft | undefined {
  const key = keyOf(table);
  if (build.mapper.isStorage?.(table)) return undefined;
  if (table.unreadable !== undefined) {
    build.report({
      code: 'unreadable-object',
      table: key,
      message: `It is left out, because it cannot be read: ${table.unreadable}.`,
      remedy: 'Repair it in the database, or exclude it.',
    });
    return undefined;
  }
  const entity: EntityDraft = {
    key,
    table,
    mapping: build.mapper.table?.(table) ?? {},
    name: '',
    setName: '',
    namespace: '',
    properties: [],
    byColumn: [],
    indexes: [],
    relationships: [],
    referencedBy: [],
    isJoin: false,
  };
  const hasSettings = build.overrides.table(table).setting.columns !== undefined;
  entity.byColumn = table.columns.map((column) =>
    hasSettings && isExcluded(build, entity, column) ? undefined : draftProperty(build, entity, column),
  );
  entity.properties = compact(entity.byColumn);
  if (entity.properties.length === 0) {
    build.report({
      code: 'no-columns',
      table: key,
      message: 'It is left out, because it has no column that can be mapped.',
      remedy: 'Exclude it.',
    });
    return undefined;
  }
  entity.primaryKey = draftPrimaryKey(build, entity);
  if (hasSettings) entity.properties.forEach((property) => applyColumnSettings(build, property));
  entity.indexes = draftIndexes(build, entity);
  return entity;
}

function draftProperty(build: Build, entity: EntityDraft, column: Column): PropertyDraft | undefined {
  const { mapper, report } = build;
  if (column.unreadable !== undefined) {
    report({
      code: 'unreadable-object',
      table: entity.key,
      column: column.name,
      message: `It is left out, because it cannot be read: ${column.unreadable}.`,
      remedy: 'If your application makes it readable, add the property in a partial class.',
    });
    return undefined;
  }
  const mapping = mapper.column(column, entity.table);
  if (!isOmission(mapping)) return { entity, column, mapping, name: '', nullable: column.nullable };
  if (mapping.warning) report({ code: 'unmapped-column', table: entity.key, column: column.name, ...mapping.warning });
  return undefined;
}

function draftPrimaryKey({ report }: Build, entity: EntityDraft): PropertyDraft[] | undefined {
  const names = entity.table.primaryKey?.columns ?? [];
  for (const name of names) {
    const property = propertyFor(entity, name);
    if (!property || property.mapping.incomparable || property.column.holdsNull) {
      const cause = property?.column.holdsNull ? 'is NULL in some rows' : 'has a type that EF cannot use in a key';
      report({
        code: 'unusable-key',
        table: entity.key,
        message: `It is mapped without a key, and so is read-only, because its key column ${name} ${cause}.`,
        remedy: 'To save changes to it, give it a key whose columns are never NULL and of a plain type.',
      });
      return undefined;
    }
  }
  const properties = propertiesFor(entity, names);
  for (const property of properties) property.nullable = false;
  return properties.length ? properties : undefined;
}
