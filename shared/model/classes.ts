import { compact, sortedBy } from '../collections';
import type { Attribute } from '../csharp/calls';
import { sortUsings, xmlDocLines } from '../csharp/text';
import { entityAttributes, navigationAttributes, propertyAttributes } from './attributes';
import {
  isRequired,
  namesOf,
  opposite,
  type Build,
  type ComplexClass,
  type ComplexDraft,
  type EntityDraft,
  type PropertyDraft,
  type RelationshipDraft,
} from './draft';
import { misreadsJoinAttribute, misreadsSelfReference } from './convention-faults';
import { describeFile } from './files';
import type { EntityModel, NavigationModel, PropertyModel } from './model';
import type { Refer, TypeReferences } from './naming/type-references';
import { keyOfNavigation, type End } from './overrides/navigations';
import { declaredType, initializerOf, isOptionalBool } from './property-types';
import { hasNavigations } from './settings';

const annotationUsings = [
  'System.ComponentModel.DataAnnotations',
  'System.ComponentModel.DataAnnotations.Schema',
  'Microsoft.EntityFrameworkCore',
];

const none: string[] = [];

/** Gives the attributes' text and notes their namespaces. Nothing unless data annotations are on. */
type Annotate = ((attributes: Attribute[]) => string[]) | undefined;

export function describeClass(build: Build, entity: EntityDraft, types: TypeReferences): EntityModel {
  const { dataAnnotations } = build.settings;
  const usings = new Set(['System', 'System.Collections.Generic', ...(dataAnnotations ? annotationUsings : [])]);
  const isSeparate = build.settings.project.entities?.navigations === 'separate';
  const navigationUsings = isSeparate ? new Set(usings) : usings;
  const refer = types.from(entity.namespace, usings);
  const baseClass = entity.base ? refer(entity.base) : entity.baseClass;
  const declared = entity.properties.filter(({ isInBaseClass }) => !isInBaseClass);
  const addUsing = (name: string): unknown => usings.add(name);
  declared.forEach(({ mapping: { type } }) => type.usings.length > 0 && type.usings.forEach(addUsing));
  const note = (attribute: Attribute): string => {
    attribute.usings?.forEach(addUsing);
    return attribute.code;
  };
  const annotate: Annotate = dataAnnotations ? (attributes) => attributes.map(note) : undefined;
  const attributes = annotate?.(entityAttributes(build, entity)) ?? none;
  const properties = declared.map((property) => describeProperty(build, property, annotate));
  entity.complex?.forEach((complex) => properties.push(describeComplexProperty(complex, refer)));
  const navigations = hasNavigations(build.settings)
    ? describeNavigations(build, entity, annotate, types.from(entity.namespace, navigationUsings))
    : [];
  // Last, when all the usings are known.
  const file = describeFile(build, entity, usings);
  const model: EntityModel = {
    table: entity.key,
    setName: entity.setName,
    summary: xmlDocLines(entity.table.kind === 'table' && !entity.subtype ? entity.table.comment : undefined),
    attributes,
    isAbstract: (entity.discriminator ?? entity.subtype) !== undefined && !entity.discriminatorValue,
    baseTypes: compact([baseClass, ...(entity.interfaces ?? [])]),
    key: namesOf(entity.primaryKey ?? []),
    properties,
    navigations,
    parts: [],
    ...file,
  };
  if (!isSeparate || model.navigations.length === 0) return model;
  const { name, namespace, header } = model;
  const fileName = model.fileName.replace(/\.cs$/, '.Navigations.cs');
  return { ...model, navigationFile: { name, namespace, header, fileName, usings: sortUsings(navigationUsings) } };
}

function describeComplexProperty({ name, type, properties }: ComplexDraft, refer: Refer): PropertyModel {
  return {
    name,
    column: properties.map(({ column }) => column.name).join(', '),
    isComplex: true,
    type: refer(type),
    isKey: false,
    isNullable: false,
    initializer: 'new()',
    summary: [],
    attributes: [],
  };
}

export function describeComplexClass(build: Build, type: ComplexClass): EntityModel {
  const { entity, properties } = type.uses[0]!;
  const usings = ['System', 'System.Collections.Generic', ...properties.flatMap(({ mapping }) => mapping.type.usings)];
  return {
    table: entity.key,
    setName: '',
    summary: [],
    attributes: [],
    isAbstract: false,
    baseTypes: [],
    key: [],
    properties: properties.map((property) => describeProperty(build, property, undefined)),
    navigations: [],
    parts: [],
    ...describeFile(build, type, usings),
  };
}

function describeProperty(build: Build, property: PropertyDraft, annotate: Annotate): PropertyModel {
  const { name, column, nullable } = property;
  if (isOptionalBool(property)) {
    build.report({
      code: 'optional-bool',
      table: property.entity.key,
      column: column.name,
      message: 'It is mapped as bool? although it is NOT NULL, so that EF can tell false from "use the default".',
      remedy: 'Write its default as a plain constant to get bool.',
    });
  }
  return {
    name,
    column: column.name,
    type: declaredType(build, property),
    isKey: property.entity.primaryKey?.includes(property) ?? false,
    isNullable: nullable,
    initializer: initializerOf(build, property),
    summary: xmlDocLines(column.comment),
    attributes: annotate?.(propertyAttributes(build, property)) ?? none,
  };
}

type Shape = Pick<NavigationModel, 'type' | 'initializer' | 'target'>;

function describeNavigations(build: Build, entity: EntityDraft, annotate: Annotate, refer: Refer): NavigationModel[] {
  const one = (target: EntityDraft, required: boolean): Shape => {
    const { key } = target;
    const name = refer(target);
    if (!build.settings.target.nullable) return { type: name, target: key };
    return required ? { type: name, initializer: 'null!', target: key } : { type: `${name}?`, target: key };
  };
  const many = (target: EntityDraft): Shape => {
    const name = refer(target);
    return { type: `ICollection<${name}>`, initializer: `new List<${name}>()`, target: target.key };
  };

  const direct = entity.relationships.map((relationship) =>
    navigation(
      relationship,
      'reference',
      one(relationship.principal, isRequired(relationship) && !misreadsSelfReference(build, relationship)),
      annotate?.(navigationAttributes(relationship.properties, relationship.inverse)),
    ),
  );
  const manyToMany: NavigationModel[] = [];
  for (const relationship of entity.referencedBy) {
    const { dependent, inverse, unique } = relationship;
    if (inverse === undefined) continue;
    if (dependent.isJoin) {
      const other = opposite(relationship);
      const foreignKey = misreadsJoinAttribute(build, relationship) ? undefined : relationship.properties;
      const attributes = annotate?.(navigationAttributes(foreignKey, other.inverse));
      manyToMany.push(navigation(relationship, 'inverse', many(other.principal), attributes));
    } else {
      const attributes = annotate?.(navigationAttributes(undefined, relationship.reference));
      direct.push(navigation(relationship, 'inverse', unique ? one(dependent, false) : many(dependent), attributes));
    }
  }
  return sortedBy(direct, ({ name }) => name).concat(sortedBy(manyToMany, ({ name }) => name));
}

function navigation(relationship: RelationshipDraft, end: End, shape: Shape, attributes = none): NavigationModel {
  const { dependent, principal, foreignKey, defaultNames } = relationship;
  const columns = `${dependent.key}(${foreignKey.columns.join(', ')}) ${principal.key}(${foreignKey.references.columns.join(', ')})`;
  return {
    name: relationship[end]!,
    identity: `${end === 'reference' ? 'to' : 'from'} ${columns}`,
    key: keyOfNavigation(relationship, end),
    defaultName: defaultNames?.[end],
    type: shape.type,
    initializer: shape.initializer,
    target: shape.target,
    attributes,
  };
}
