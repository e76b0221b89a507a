// The properties that a shaping setting names, and what moving them costs.
import { findColumn } from '../../project/setting-keys';
import { closestWord } from '../../wording';
import { namesOf, propertyFor, type Build, type EntityDraft, type IndexDraft, type PropertyDraft } from '../draft';
import { lostIndex } from '../indexes';
import type { SettingPath } from '../overrides/report';
import { Obstacle } from './obstacle';

export function findProperty(entity: EntityDraft, name: string): PropertyDraft | undefined {
  const column = findColumn(entity.table, name);
  return column && propertyFor(entity, column.name);
}

export function requireProperty(entity: EntityDraft, name: string, keys: SettingPath): PropertyDraft {
  const property = findProperty(entity, name);
  if (property) return property;
  if (findColumn(entity.table, name))
    throw new Obstacle(keys, `The column ${name} is left out of the model.`, 'Include it, or take it off here.');
  const guess = closestWord(name, namesOf(entity.table.columns));
  throw new Obstacle(keys, `There is no column ${name}.`, guess ? `Did you mean "${guess}"?` : 'Correct the name.');
}

/** The part of a key that the property plays, if any. */
export function keyRole(property: PropertyDraft): string | undefined {
  const { primaryKey, referencedBy } = property.entity;
  if (primaryKey?.includes(property)) return 'is part of the key';
  return referencedBy.some(({ principalProperties }) => principalProperties.includes(property))
    ? 'is what a foreign key refers to'
    : undefined;
}

export function reportLostIndex(
  { report }: Build,
  { key }: EntityDraft,
  { name, properties }: IndexDraft,
  cause: string,
): void {
  const columns = properties.map(({ column }) => column.name);
  report({ code: 'unmapped-index', table: key, ...lostIndex(name, columns, cause) });
}
