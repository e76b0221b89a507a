import { arrayOf } from '../../csharp/calls';
import { stringLiteral } from '../../csharp/text';
import { meetsJoinBeforeKey } from '../convention-faults';
import { namesOf, opposite, type Build, type EntityDraft, type RelationshipDraft } from '../draft';
import type { ManyToManyConfiguration, Statement } from '../model';
import type { Refer } from '../naming/type-references';
import { indexCalls, indexHead, indexNames } from './index-calls';
import { propertyCalls } from './property-calls';
import { relationshipCalls } from './relationship-calls';
import { keyCalls, tableCalls } from './table-calls';

/** A join table is configured on the entity that its first key column refers to. */
export function ownsJoin({ dependent, principal }: RelationshipDraft): boolean {
  if (!dependent.isJoin) return false;
  return (
    dependent.relationships.find(({ properties }) => properties.includes(dependent.primaryKey![0]!))!.principal ===
    principal
  );
}

export function configureManyToMany(build: Build, left: RelationshipDraft, refer: Refer): ManyToManyConfiguration {
  const right = opposite(left);
  const statesKey = meetsJoinBeforeKey(build, right, (property) => propertyCalls(build, property).length > 0);
  const side = (relationship: RelationshipDraft): ManyToManyConfiguration['left'] => ({
    entityType: refer(relationship.principal),
    calls: relationshipCalls(build, relationship, refer, statesKey && relationship === right),
  });
  return {
    navigation: left.inverse!,
    inverse: right.inverse!,
    joinName: stringLiteral(left.dependent.name),
    right: side(right),
    left: side(left),
    statements: joinStatements(build, left.dependent, refer),
  };
}

function joinStatements(build: Build, join: EntityDraft, refer: Refer): Statement[] {
  const key = join.primaryKey!;
  const hasCalls = ({ calls }: Statement): boolean => calls.length > 0;
  const properties = key.map((property) => {
    const { name, usings, isGenerated } = property.mapping.type;
    return {
      head: `.IndexerProperty<${isGenerated ? refer({ name, namespace: build.settings.entityNamespace }) : name}>(${stringLiteral(property.name)})`,
      calls: propertyCalls(build, property).map((call) => ({ ...call, usings: [...(call.usings ?? []), ...usings] })),
    };
  });
  const names = indexNames(build, join);
  return [
    { head: `.HasKey(${namesOf(key).map(stringLiteral).join(', ')})`, calls: keyCalls(build, join) },
    ...[{ head: '', calls: tableCalls(build, join) }].filter(hasCalls),
    ...join.indexes.map((index, at) => ({
      head: indexHead(arrayOf(namesOf(index.properties).map(stringLiteral)), names[at]),
      calls: indexCalls(index),
    })),
    ...properties.filter(hasCalls),
  ];
}
