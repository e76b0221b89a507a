import { sameItems } from '../../collections';
import { keyOf } from '../../schema/object-key';
import { closestWord } from '../../wording';
import type { Build, EntityDraft, PropertyDraft, RelationshipDraft } from '../draft';
import { ancestorsOf, derive } from './family';
import { attempt, Obstacle } from './obstacle';

/** Makes each table that `inherits` another a class derived from that one's. */
export function applyInheritance(build: Build, entities: readonly EntityDraft[]): void {
  const { overrides } = build;
  const byKey = new Map(entities.map((entity) => [entity.key, entity]));
  const seen = new Set<EntityDraft>();
  // A base comes first, since its key becomes that of everything below it.
  const visit = (entity: EntityDraft, below: readonly EntityDraft[]): void => {
    const { setting, path } = overrides.table(entity.table);
    const { inherits } = setting;
    if (inherits === undefined || seen.has(entity)) return;
    seen.add(entity);
    attempt(build, entity, [...path, 'inherits'], () => {
      const table = overrides.findTable(inherits);
      const base = table && byKey.get(keyOf(table));
      if (!base) {
        const guess = table ? undefined : closestWord(inherits, byKey.keys());
        throw new Obstacle(
          [],
          `${inherits} is not in the model.`,
          guess ? `Did you mean "${guess}"?` : 'Include that table.',
        );
      }
      if (base === entity || below.includes(base))
        throw new Obstacle([], 'It would inherit from itself.', 'Take "inherits" off one of the tables.');
      visit(base, [...below, entity]);
      inherit(build, entity, base);
    });
  };
  for (const entity of entities) visit(entity, []);
}

function inherit({ overrides }: Build, entity: EntityDraft, base: EntityDraft): void {
  const refuse = (cause: string, remedy = 'Keep the two as a one-to-one relationship.'): Obstacle =>
    new Obstacle([], `It cannot inherit from ${base.key}, because ${cause}.`, remedy);
  for (const each of [entity, base, ...ancestorsOf(base)]) {
    if (each.table.kind !== 'table' || !each.primaryKey) throw refuse(`${each.key} is not a table with a key`);
    if (each.mapping.isTemporal) throw refuse(`${each.key} is temporal, and EF keeps such a hierarchy in one table`);
    if (overrides.table(each.table).setting.hierarchy)
      throw refuse(`${each.key} has a discriminator, and EF does not mix the two kinds`, 'Keep one of the two.');
  }
  const [ownKey, baseKey] = [entity.primaryKey!, base.primaryKey!];
  const isOwnKey = (properties: readonly PropertyDraft[]): boolean =>
    properties.length === ownKey.length && properties.every((each) => ownKey.includes(each));
  const toBase = entity.relationships.filter(({ principal }) => principal === base);
  const link = toBase.find(
    ({ properties, principalProperties }) => isOwnKey(properties) && sameItems(principalProperties, baseKey),
  );
  const columns = link?.properties ?? ownKey;
  const typesOf = (key: readonly PropertyDraft[]): string[] => key.map(({ mapping }) => mapping.type.name);
  if (!sameItems(typesOf(columns), typesOf(baseKey))) throw refuse('their keys differ in number or type');
  if (!link && (toBase.length > 0 || columns.some(({ column }) => column.generated)))
    throw refuse('its key is its own, and not that of the other table');
  const stranger = entity.referencedBy.find(({ principalProperties }) => !isOwnKey(principalProperties));
  if (stranger) {
    throw refuse(
      `${stranger.dependent.key} refers to it by other columns than its key, and EF allows a derived class no keys`,
      'Leave that relationship out, or do not inherit.',
    );
  }

  derive(entity, base);
  entity.keyColumns = columns.map(({ column }) => column.name);
  entity.primaryKey = baseKey;
  entity.properties = entity.properties.filter((property) => !columns.includes(property));
  columns.forEach(({ column }, at) => (entity.byColumn[entity.table.columns.indexOf(column)] = baseKey[at]));
  const isOther = (relationship: RelationshipDraft): boolean => relationship !== link;
  entity.relationships = entity.relationships.filter(isOther);
  base.referencedBy = base.referencedBy.filter(isOther);
  const inherited = (property: PropertyDraft): PropertyDraft => baseKey[columns.indexOf(property)] ?? property;
  for (const each of [...entity.indexes, ...entity.relationships]) each.properties = each.properties.map(inherited);
  for (const relationship of entity.referencedBy) {
    relationship.properties = columns.map(
      (own) => relationship.properties[relationship.principalProperties.indexOf(own)]!,
    );
    relationship.principalProperties = baseKey;
  }
}
