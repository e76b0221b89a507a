import { compact, sortedBy } from '../../collections';
import { collectUsings, selector, type Call } from '../../csharp/calls';
import { remembered } from '../../remembered';
import { namesOf, type Build, type EntityDraft, type RelationshipDraft } from '../draft';
import type { EntityConfiguration, Statement } from '../model';
import type { Refer } from '../naming/type-references';
import { keysThenByName } from '../ordering';
import { isAnnotated } from '../property-types';
import { hasNavigations } from '../settings';
import { complexStatements, shapingStatements } from '../shaping/statements';
import { indexCalls, indexHead, indexNames } from './index-calls';
import { configureManyToMany, ownsJoin } from './many-to-many';
import { propertyCalls } from './property-calls';
import { relationshipCalls } from './relationship-calls';
import { isKeyByConvention, keyCalls, tableCalls } from './table-calls';

const propertyHead = remembered((name) => `.Property(e => e.${name})`);

/** An entity's block in OnModelCreating; nothing when conventions and attributes say it all. */
export function configureEntity(build: Build, entity: EntityDraft, refer: Refer): EntityConfiguration | undefined {
  const { dataAnnotations } = build.settings;
  const unlessEmpty = (head: string, all: Call[], hasAttributes = dataAnnotations): Statement | undefined => {
    const calls = hasAttributes ? all.filter((call) => !call.hasAttribute) : all;
    return calls.length ? { head, calls } : undefined;
  };
  const indexes = indexNames(build, entity);
  const statements = compact([
    keyStatement(build, entity),
    unlessEmpty('', tableCalls(build, entity)),
    ...shapingStatements(entity, refer),
    ...entity.indexes.map(
      (index, at) =>
        (!dataAnnotations || index.calls.length > 0) && {
          head: indexHead(selector('e', namesOf(index.properties)), indexes[at]),
          calls: indexCalls(index),
        },
    ),
  ]);
  const properties: Statement[] = [];
  keysThenByName(entity).forEach((property) => {
    const calls = propertyCalls(build, property);
    const statement = calls.length > 0 && unlessEmpty(propertyHead(property.name), calls, isAnnotated(build, property));
    if (statement) properties.push(statement);
  });
  if (entity.complex) properties.push(...complexStatements(build, entity));
  const relationships = compact(
    entity.relationships.map((relationship) =>
      unlessEmpty(relationshipHead(build, relationship, refer), relationshipCalls(build, relationship, refer)),
    ),
  );
  const manyToMany = sortedBy(entity.referencedBy.filter(ownsJoin), ({ inverse }) => inverse!).map((relationship) =>
    configureManyToMany(build, relationship, refer),
  );
  if (statements.length + properties.length + relationships.length + manyToMany.length === 0) return undefined;
  return { table: entity.key, entityType: refer(entity), statements, properties, relationships, manyToMany };
}

function keyStatement(build: Build, entity: EntityDraft): Statement | undefined {
  if (!entity.primaryKey || entity.base) return undefined;
  const calls = keyCalls(build, entity);
  const hasAttribute = entity.primaryKey.every((property) => isAnnotated(build, property));
  if (calls.length === 0 && (hasAttribute || isKeyByConvention(entity))) return undefined;
  return { head: `.HasKey(${selector('e', namesOf(entity.primaryKey))})`, calls };
}

function relationshipHead({ settings }: Build, relationship: RelationshipDraft, refer: Refer): string {
  const { reference, inverse, unique, principal } = relationship;
  if (!hasNavigations(settings)) return `.HasOne<${refer(principal)}>().${unique ? 'WithOne' : 'WithMany'}()`;
  const back = inverse === undefined ? '' : `p => p.${inverse}`;
  return `.HasOne(d => d.${reference}).${unique ? 'WithOne' : 'WithMany'}(${back})`;
}

export function collectConfigurationUsings(configuration: EntityConfiguration, into: Set<string>): void {
  const { statements, properties, relationships, manyToMany } = configuration;
  const collect = ({ calls }: Pick<Statement, 'calls'>): void => collectUsings(calls, into);
  statements.forEach(collect);
  properties.forEach(collect);
  relationships.forEach(collect);
  manyToMany.forEach((join) => [join.left, join.right, ...join.statements].forEach(collect));
}
