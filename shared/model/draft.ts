// The graph that the model builder's steps work on. It has back-references, and never leaves this folder.
import { compact } from '../collections';
import type { Call } from '../csharp/calls';
import type { Literal } from '../csharp/literals';
import type { Diagnostic, Report } from '../diagnostics';
import type { ColumnMapping, Mapper, TableMapping } from '../providers/provider';
import type { Column, ForeignKey, Schema, Table } from '../schema/schema';
import type { Typing } from './conversions/typing';
import type { EnumCatalog } from './enums/catalog';
import type { FileNames } from './naming/file-names';
import type { Overrides } from './overrides/overrides';
import type { SettingPath } from './overrides/report';
import type { Settings } from './settings';

export interface Build {
  schema: Schema;
  settings: Settings;
  mapper: Mapper;
  /** One whose answers leave no trace in the model. */
  quietMapper(): Mapper;
  enums: EnumCatalog;
  overrides: Overrides;
  files: FileNames;
  report: Report;
}

export interface EntityDraft {
  key: string;
  table: Table;
  mapping: TableMapping;
  name: string;
  setName: string;
  namespace: string;
  /** Inside the output folder. */
  folder?: string;
  /** In column order. */
  properties: PropertyDraft[];
  /** In the order of the table's columns, whatever shaping does with `properties`; nothing for one that is left out. */
  byColumn: (PropertyDraft | undefined)[];
  primaryKey?: PropertyDraft[];
  indexes: IndexDraft[];
  /** Those in which it is the dependent. */
  relationships: RelationshipDraft[];
  /** Those in which it is the principal. */
  referencedBy: RelationshipDraft[];
  /** A many-to-many table, which gets no class. */
  isJoin: boolean;
  base?: EntityDraft;
  derived?: EntityDraft[];
  /** Of a derived class with a table of its own. Its `primaryKey` is that of its base; these are the columns for it. */
  keyColumns?: string[];
  /** Of a derived class that shares the table of its base. */
  subtype?: { name: string; setName?: string; path: SettingPath };
  discriminator?: PropertyDraft;
  discriminatorValue?: Literal;
  /** Their members are not among `properties`. */
  complex?: ComplexDraft[];
  /** The user's own. */
  baseClass?: string;
  interfaces?: string[];
  filter?: QueryFilter;
}

/** A property whose type is a group of columns. */
export interface ComplexDraft {
  entity: EntityDraft;
  name: string;
  path: SettingPath;
  type: ComplexClass;
  properties: PropertyDraft[];
}

export interface ComplexClass {
  name: string;
  namespace: string;
  path: SettingPath;
  /** Its members as text, on which all uses must agree. */
  shape: string;
  uses: ComplexDraft[];
}

export interface QueryFilter {
  property: PropertyDraft;
  /** What holds for a row that is shown. A literal is the value that it does not have. */
  test: 'isNull' | 'isTrue' | 'isFalse' | Literal;
}

export interface PropertyDraft {
  entity: EntityDraft;
  column: Column;
  mapping: ColumnMapping;
  name: string;
  /** Whether EF allows null, which is not so for a key even when the column does. */
  nullable: boolean;
  /** A value type that keeps its `?` although EF requires a value. */
  staysOptional?: boolean;
  /** Where the user has chosen its type. */
  typing?: Typing;
  /** The HasConversion call, unless a convention stands for it. */
  conversion?: Call;
  initializer?: string;
  complex?: ComplexDraft;
  /** Another class of its hierarchy has a property for the column too. */
  sharesColumn?: boolean;
  /** The user's base class declares it. */
  isInBaseClass?: boolean;
}

export interface IndexDraft {
  /** Nothing for a constraint that the database has not named. */
  name?: string;
  properties: PropertyDraft[];
  unique: boolean;
  /** Whether no two rows share a value, which a filter does not promise. */
  coversAllRows: boolean;
  descending?: boolean[];
  calls: Call[];
}

export interface RelationshipDraft {
  foreignKey: ForeignKey;
  dependent: EntityDraft;
  principal: EntityDraft;
  properties: PropertyDraft[];
  principalProperties: PropertyDraft[];
  unique: boolean;
  /** On the dependent; nothing when that is a join table. */
  reference?: string;
  /** On the principal; for a join table it leads past it to the other side. Nothing when the dependent is keyless. */
  inverse?: string;
  /** Of the ends that the user has renamed. */
  defaultNames?: { reference?: string; inverse?: string };
}

export function isRequired(relationship: RelationshipDraft): boolean {
  return relationship.properties.every((property) => !property.nullable);
}

export function propertyFor({ table, byColumn }: EntityDraft, column: string): PropertyDraft | undefined {
  const { columns } = table;
  for (let at = 0; at < columns.length; at++) if (columns[at]!.name === column) return byColumn[at];
  return undefined;
}

/** Without those of the columns that are left out. */
export function propertiesFor(entity: EntityDraft, columns: readonly string[]): PropertyDraft[] {
  return compact(columns.map((name) => propertyFor(entity, name)));
}

export function namesOf(items: readonly { name: string }[]): string[] {
  return items.map(({ name }) => name);
}

/** The other foreign key of a join table. */
export function opposite(relationship: RelationshipDraft): RelationshipDraft {
  return relationship.dependent.relationships.find((other) => other !== relationship)!;
}

/** Whether its dependent has another foreign key to the same principal. */
export function hasSiblings(relationship: RelationshipDraft): boolean {
  return relationship.dependent.relationships.some(
    (other) => other !== relationship && other.principal === relationship.principal,
  );
}

export function subjectOf({ entity, column }: PropertyDraft): Pick<Diagnostic, 'table' | 'column'> {
  return { table: entity.key, column: column.name };
}

export function allProperties({ properties, complex }: EntityDraft): PropertyDraft[] {
  return complex ? [...properties, ...complex.flatMap((each) => each.properties)] : properties;
}

export function complexClassesOf(entities: readonly EntityDraft[]): ComplexClass[] {
  return [...new Set(entities.flatMap(({ complex = [] }) => complex.map(({ type }) => type)))];
}

export function propertyNames({ properties, complex = [] }: EntityDraft): string[] {
  return namesOf([...properties, ...complex]);
}

/** Those of its properties and navigations, and of those that it inherits. */
export function memberNames(entity: EntityDraft): Set<string> {
  const { relationships, referencedBy, base } = entity;
  const navigations = [
    ...relationships.map(({ reference }) => reference),
    ...referencedBy.map(({ inverse }) => inverse),
  ];
  return new Set([
    ...propertyNames(entity),
    ...navigations.filter((name) => name !== undefined),
    ...(base ? memberNames(base) : []),
  ]);
}
