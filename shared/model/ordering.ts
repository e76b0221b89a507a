// The orders in which EF keeps a model's parts, which are the orders in which it names and writes them.
import { compareOrdinal, sortedBy, sortFew } from '../collections';
import type { EntityDraft, PropertyDraft } from './draft';

function compareLists(a: readonly PropertyDraft[], b: readonly PropertyDraft[]): number {
  return a.reduce((order, { name }, at) => order || compareOrdinal(name, b[at]!.name), a.length - b.length);
}

export function sortMembers(entity: EntityDraft): void {
  sortFew(
    entity.indexes,
    (a, b) => compareOrdinal(a.name ?? '', b.name ?? '') || compareLists(a.properties, b.properties),
  );
  sortFew(
    entity.relationships,
    (a, b) =>
      compareLists(a.properties, b.properties) ||
      compareLists(a.principalProperties, b.principalProperties) ||
      compareOrdinal(a.principal.name, b.principal.name),
  );
}

export function keysThenByName({ properties, primaryKey = [] }: EntityDraft): PropertyDraft[] {
  // The empty name keeps the key's properties at the front, for the moment in any order.
  const sorted = sortedBy(properties, (property) => (primaryKey.includes(property) ? '' : property.name));
  if (primaryKey.length > 1)
    primaryKey.filter((key) => properties.includes(key)).forEach((key, at) => (sorted[at] = key));
  return sorted;
}
