import { hasRepeats, sameItems } from '../collections';
import { keyOf } from '../schema/object-key';
import type { ForeignKey } from '../schema/schema';
import { isDrawn } from './declared/origin';
import {
  isRequired,
  propertiesFor,
  type Build,
  type EntityDraft,
  type PropertyDraft,
  type RelationshipDraft,
} from './draft';
import { unifyKeyTypes } from './key-types';
import { lacksExcluded } from './overrides/columns';
import { applyTypes } from './overrides/types';

interface Refusal {
  cause: string;
  remedy: string;
}

/** Turns foreign keys into relationships. One that EF cannot model is reported, and its columns stay. */
export function connectEntities(build: Build, entities: readonly EntityDraft[]): void {
  const byKey = new Map(entities.map((entity) => [entity.key, entity]));
  const refuse = (dependent: EntityDraft, foreignKey: ForeignKey, { cause, remedy }: Refusal): void =>
    build.report({
      code: 'unmapped-relationship',
      table: dependent.key,
      message: `The foreign key (${foreignKey.columns.join(', ')}) to ${keyOf(foreignKey.references)} gets no navigation, because ${cause}.`,
      remedy,
    });

  const candidates: RelationshipDraft[] = [];
  for (const dependent of entities) {
    for (const foreignKey of dependent.table.foreignKeys) {
      if (lacksExcluded(build, dependent, foreignKey.columns)) continue;
      const result = resolve(dependent, foreignKey, byKey.get(keyOf(foreignKey.references)));
      if ('cause' in result) refuse(dependent, foreignKey, result);
      else candidates.push(result);
    }
  }
  applyTypes(build, entities, candidates);
  unifyKeyTypes(build, candidates);
  for (const relationship of candidates) {
    const refusal = conflictOf(relationship);
    if (refusal) refuse(relationship.dependent, relationship.foreignKey, refusal);
    else attach(build, relationship);
  }
}

function resolve(dependent: EntityDraft, foreignKey: ForeignKey, principal?: EntityDraft): RelationshipDraft | Refusal {
  if (!principal) {
    return {
      cause: 'that table is not in the model',
      remedy: 'Include the table, if it exists and you want the navigation.',
    };
  }
  const properties = propertiesFor(dependent, foreignKey.columns);
  const referenced = propertiesFor(principal, foreignKey.references.columns);
  if (!principal.primaryKey) {
    return {
      cause: 'that table has no primary key',
      remedy: 'Give it one, in the database or with its setting "key", or join the tables in your queries.',
    };
  }
  const { length } = foreignKey.columns;
  if (properties.length !== length || referenced.length !== length || hasRepeats(properties)) {
    return {
      cause: 'one of its columns is missing, repeated or not mapped',
      remedy: 'Join the tables in your queries.',
    };
  }

  const principalProperties =
    findUniqueKey(principal, referenced, sameItems) ??
    findUniqueKey(principal, referenced, sameSet) ??
    (isDrawn(foreignKey) ? referenced : undefined);
  if (!principalProperties) {
    return {
      cause: `the columns that it refers to (${foreignKey.references.columns.join(', ')}) are not unique`,
      remedy: 'Add a unique constraint on them, or join the tables in your queries.',
    };
  }
  const withNulls = principalProperties.find(({ nullable, column }) => nullable && column.holdsNull !== false);
  // Whoever draws a relationship vouches for the columns that it refers to.
  if (withNulls && !isDrawn(foreignKey)) {
    return {
      cause: `the column that it refers to (${withNulls.column.name}) can be NULL, and EF could not load such a row`,
      remedy: 'If no row has NULL there, give that column the override "nullable": false. Or make it NOT NULL.',
    };
  }
  const paired = principalProperties.map((property) => properties[referenced.indexOf(property)]!);
  const unique = findUniqueKey(dependent, paired, sameItems) !== undefined;
  return { foreignKey, dependent, principal, properties: paired, principalProperties, unique };
}

function findUniqueKey(
  { primaryKey, indexes }: EntityDraft,
  wanted: PropertyDraft[],
  isSame: (a: PropertyDraft[], b: PropertyDraft[]) => boolean,
): PropertyDraft[] | undefined {
  if (primaryKey && isSame(primaryKey, wanted)) return primaryKey;
  return indexes.find((index) => index.unique && index.coversAllRows && isSame(index.properties, wanted))?.properties;
}

function sameSet<T>(a: readonly T[], b: readonly T[]): boolean {
  return a.length === b.length && a.every((item) => b.includes(item));
}

/** What stands in the way once the types are settled and the relationships before it are in place. */
function conflictOf(relationship: RelationshipDraft): Refusal | undefined {
  const { dependent, properties, principalProperties } = relationship;
  const isTwin = (other: RelationshipDraft): boolean =>
    sameItems(other.properties, properties) && sameItems(other.principalProperties, principalProperties);
  if (dependent.relationships.some(isTwin)) {
    return { cause: 'it repeats another foreign key', remedy: 'Drop one of the two.' };
  }
  if (properties.some((property, at) => property.mapping.type.name !== principalProperties[at]!.mapping.type.name)) {
    return { cause: 'no C# type suits both of its ends', remedy: 'Give the columns the same type in the database.' };
  }
  if (closesCycle(relationship)) {
    return { cause: 'it makes a key depend on itself', remedy: 'Join the tables in your queries.' };
  }
  return undefined;
}

/** Whether following foreign keys from the referenced key leads back to the very columns that refer to it. */
function closesCycle({ properties, principal, principalProperties }: RelationshipDraft): boolean {
  const seen = new Set<RelationshipDraft>();
  const leadsBack = (entity: EntityDraft, key: PropertyDraft[]): boolean =>
    sameSet(key, properties) ||
    entity.relationships.some((next) => {
      if (seen.has(next) || !sameSet(next.properties, key)) return false;
      seen.add(next);
      return leadsBack(next.principal, next.principalProperties);
    });
  return leadsBack(principal, principalProperties);
}

function attach({ mapper, report }: Build, relationship: RelationshipDraft): void {
  relationship.dependent.relationships.push(relationship);
  relationship.principal.referencedBy.push(relationship);
  for (const property of relationship.principalProperties) {
    if (!property.nullable) continue;
    property.nullable = false;
    property.staysOptional = property.mapping.type.isValueType && !mapper.requiresReferencedColumns;
    if (isDrawn(relationship.foreignKey)) continue;
    report({
      code: 'required-alternate-key',
      table: property.entity.key,
      column: property.column.name,
      message:
        'It allows NULL but is mapped as required, because a foreign key refers to it. No row has NULL in it now.',
      remedy: 'Make it NOT NULL: EF could not load a row that had.',
    });
  }
}

/** Finds the tables that are nothing but two required foreign keys which together form the primary key. */
export function markJoinTables(entities: readonly EntityDraft[]): void {
  for (const entity of entities) {
    const { properties, primaryKey, relationships, referencedBy } = entity;
    entity.isJoin =
      relationships.length === 2 &&
      referencedBy.length === 0 &&
      primaryKey?.length === properties.length &&
      sameSet(
        properties,
        relationships.flatMap((relationship) => relationship.properties),
      ) &&
      relationships.every((relationship) => isRequired(relationship) && !relationship.unique);
  }
}
