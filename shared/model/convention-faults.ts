// Where EF's conventions jump to a conclusion that the code of `dotnet ef` does not undo, and the model fails to build.
import { compareOrdinal, sameItems } from '../collections';
import { isRequired, opposite, type Build, type PropertyDraft, type RelationshipDraft } from './draft';

const typeNames = (properties: readonly PropertyDraft[]): string[] =>
  properties.map(({ mapping }) => mapping.type.name);

/**
 * EF turns a required one-to-one self reference round if the inverse's name sorts first, unless it can find the foreign
 * key by name. Declaring the navigation nullable keeps it from guessing.
 */
export function misreadsSelfReference({ settings }: Build, relationship: RelationshipDraft): boolean {
  const { dependent, principal, reference, inverse, properties, unique } = relationship;
  if (dependent !== principal || !unique || !isRequired(relationship) || settings.dataAnnotations) return false;
  if (compareOrdinal(reference!, inverse!) < 0) return false;
  // EF guesses once no other navigation to the entity itself is left unconfigured.
  const position = (other: RelationshipDraft): number => dependent.relationships.indexOf(other);
  const isLast = dependent.referencedBy.every((other) =>
    other.dependent.isJoin ? opposite(other).principal !== dependent : position(other) <= position(relationship),
  );
  const key = dependent.primaryKey!;
  const isFound =
    sameItems(typeNames(properties), typeNames(key)) &&
    key.every(({ name }, at) =>
      [name, ...(key.length === 1 ? ['Id'] : [])].some(
        (end) => properties[at]!.name.toLowerCase() === (reference + end).toLowerCase(),
      ),
    );
  return isLast && !isFound;
}

/**
 * `[ForeignKey]` on a many-to-many navigation always means the primary key, and gives the join column that key's type.
 * In EF 8 it also keeps alive the join that conventions made, unless the real one has the same name.
 */
export function misreadsJoinAttribute({ settings }: Build, relationship: RelationshipDraft): boolean {
  const { dependent, principal, principalProperties } = relationship;
  const conventionalName = [principal.name, opposite(relationship).principal.name].sort(compareOrdinal).join('');
  return (
    !sameItems(typeNames(principalProperties), typeNames(principal.primaryKey!)) ||
    (settings.target.efVersion === 8 && dependent.name !== conventionalName)
  );
}

/**
 * A join's columns take their types from a key that EF has not been told of yet, and become int. Declaring one mends it,
 * unless EF has taken a column called `Id` for the join's key: then only that one can change, and only as the last.
 */
export function meetsJoinBeforeKey(
  { settings }: Build,
  right: RelationshipDraft,
  isDeclared: (property: PropertyDraft) => boolean,
): boolean {
  const guessedKey = right.dependent.properties.find(({ name }) => name.toLowerCase() === 'id');
  const isMended = (property: PropertyDraft): boolean =>
    isDeclared(property) && (!guessedKey || (property === guessedKey && property === right.properties.at(-1)));
  return (
    !settings.dataAnnotations &&
    right.properties.length > 1 &&
    compareOrdinal(right.principal.name, opposite(right).principal.name) > 0 &&
    right.properties.some((property) => property.mapping.type.name !== 'int' && !isMended(property))
  );
}

/**
 * Conventions first give a join a column for each part of the key, called after the class and the part. A real column of
 * that name which refers to another part keeps the wrong type. `property` is one of a join.
 */
export function isConventionalJoinColumn({ settings }: Build, property: PropertyDraft, name: string): boolean {
  if (settings.dataAnnotations) return false;
  const { principal, principalProperties } = property.entity.relationships.find(({ properties }) =>
    properties.includes(property),
  )!;
  return principalProperties.some((part) => {
    const prefix = part.name.toLowerCase().startsWith(principal.name.toLowerCase()) ? '' : principal.name;
    return name === prefix + part.name && part.mapping.type.name !== property.mapping.type.name;
  });
}
