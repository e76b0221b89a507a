// Everything that the templates present. Each name, type and call is decided before it gets here.
import type { Call } from '../csharp/calls';
import type { Diagnostic } from '../diagnostics';
import type { Target } from '../project/target';
import type { ContextModel } from './context-options/context-model';
import type { OverrideReport } from './overrides/report';
import type { RoutineModel } from './routines/routine-model';

export interface Model {
  context: ContextModel & { /** The statements of ConfigureConventions. */ conventions: Statement[] };
  entities: EntityModel[];
  enums: EnumModel[];
  routines: RoutineModel[];
  configurationClasses: ConfigurationClass[];
  /** The keys of the tables that became many-to-many navigations. */
  joinTables: string[];
  /** The NuGet packages that the code needs. */
  packages: string[];
  diagnostics: Diagnostic[];
  overrides: OverrideReport;
  target: Target;
}

/** Takes the parts of a model that grow with the schema, one by one as they are described. */
export interface Consumer {
  /** The model's `entities` stay empty. */
  entity(entity: EntityModel): void;
  /** The context has what it gives in place of the configuration. */
  configuration(configuration: EntityConfiguration): EntityConfiguration;
}

export interface TypeFile {
  name: string;
  /** From the output folder, with forward slashes; safe on every file system. */
  fileName: string;
  /** Empty for the global namespace. */
  namespace: string;
  /** The lines before the usings. */
  header: string[];
  usings: string[];
}

/** A statement on a builder: `head` stays on the first line, and `calls` follow as a chain. */
export interface Statement {
  head: string;
  calls: Call[];
}

export interface EntityConfiguration {
  /** The table's key. */
  table: string;
  entityType: string;
  /** The key, the table and each index. */
  statements: Statement[];
  properties: Statement[];
  relationships: Statement[];
  manyToMany: ManyToManyConfiguration[];
}

export interface ConfigurationClass extends TypeFile {
  entityType: string;
  /** Nothing when conventions and attributes say it all. */
  configuration?: EntityConfiguration;
}

export interface ManyToManyConfiguration {
  navigation: string;
  inverse: string;
  /** As a string literal. */
  joinName: string;
  right: { entityType: string; calls: Call[] };
  left: { entityType: string; calls: Call[] };
  statements: Statement[];
}

export interface EntityModel extends TypeFile {
  /** The table's key. */
  table: string;
  setName: string;
  /** Lines of XML. */
  summary: string[];
  attributes: string[];
  isAbstract: boolean;
  /** Its base class, then its interfaces. */
  baseTypes: string[];
  /** The names of the key's properties; none for a keyless entity. */
  key: string[];
  properties: PropertyModel[];
  navigations: NavigationModel[];
  /** Where the navigations are, unless in the class's own file. */
  navigationFile?: TypeFile;
  /** The other classes for its table: derived ones, and the complex types that it is the first to use. */
  parts: EntityModel[];
  /** Only where the project shapes it. */
  shape?: EntityShape;
}

export interface EntityShape {
  baseClass?: string;
  interfaces: string[];
  /** The names of the classes that share its table. */
  derived: string[];
  /** The column of the query filter. */
  softDelete?: string;
  /** The columns whose properties are declared elsewhere, and the class or the complex property that has each. */
  columns: { column: string; name: string; type: string; owner: string }[];
}

export interface PropertyModel {
  name: string;
  /** For a complex property, all of its columns. */
  column: string;
  isComplex?: boolean;
  /** With its `?`. */
  type: string;
  isKey: boolean;
  isNullable: boolean;
  initializer?: string;
  summary: string[];
  attributes: string[];
}

export interface NavigationModel {
  name: string;
  /** Tells it from the entity's other navigations by its foreign key, and so outlives a change of name. */
  identity: string;
  /** Under which the project renames it. */
  key: string;
  /** Where it is renamed. */
  defaultName?: string;
  type: string;
  initializer?: string;
  /** The key of the table that it leads to. */
  target: string;
  attributes: string[];
}

export interface EnumModel extends TypeFile {
  attributes: string[];
  /** The underlying type, unless it is int. */
  type?: string;
  /** Without values where their order is all that counts. */
  members: { name: string; value?: string; attributes: string[] }[];
}
