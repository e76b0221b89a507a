import { guardIdentifier } from '../../csharp/identifiers';
import { namesOf, type Build, type EntityDraft, type RelationshipDraft } from '../draft';
import { efNavigations } from './ef-navigations';
import { NameScope } from './name-scope';
import { readableNavigations } from './readable-navigations';
import { objectMembers } from './reserved-names';

/** Names in order of preference. When all are taken, the first gets a number. */
export type Candidates = [string, ...string[]];

export interface NavigationStyle {
  /** Whether every reference gets its pick before any inverse does. */
  referencesFirst?: boolean;
  reference(relationship: RelationshipDraft): Candidates;
  inverse(relationship: RelationshipDraft): Candidates;
  /** For the navigation on the principal of one of a join table's foreign keys. */
  manyToMany(relationship: RelationshipDraft): Candidates;
}

function memberScope({ name, properties }: EntityDraft): NameScope {
  return new NameScope({ reserved: objectMembers }, namesOf(properties).concat(name));
}

/** Names both ends of every relationship. The entities come in the order of their names. */
export function nameNavigations({ settings }: Build, entities: readonly EntityDraft[]): void {
  const style = (settings.project.naming?.navigations === 'readable' ? readableNavigations : efNavigations)(
    settings.vocabulary,
  );
  const scopes = new Map(entities.map((entity) => [entity, memberScope(entity)]));
  const claim = (entity: EntityDraft, candidates: Candidates): string => {
    const scope = scopes.get(entity)!;
    const first = guardIdentifier(candidates[0]);
    return scope.has(first) ? scope.claim(first, ...candidates.slice(1).map(guardIdentifier)) : scope.claim(first);
  };
  const nameReference = (relationship: RelationshipDraft): void => {
    if (!relationship.dependent.isJoin)
      relationship.reference ??= claim(relationship.dependent, style.reference(relationship));
  };

  const relationships = entities.flatMap((entity) => entity.relationships);
  if (style.referencesFirst) relationships.forEach(nameReference);
  for (const relationship of relationships) {
    const { dependent, principal } = relationship;
    nameReference(relationship);
    if (dependent.primaryKey)
      relationship.inverse = claim(
        principal,
        dependent.isJoin ? style.manyToMany(relationship) : style.inverse(relationship),
      );
  }
}
