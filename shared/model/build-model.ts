import { compact, compareOrdinal, sortedBy } from '../collections';
import { sortUsings } from '../csharp/text';
import type { Diagnostic } from '../diagnostics';
import type { Project } from '../project/project';
import { selectObjects, spellingAdvice, unmatchedPatterns } from '../project/selection';
import type { Target } from '../project/target';
import { findProvider } from '../providers/registry';
import { keyOf } from '../schema/object-key';
import type { Schema, Table } from '../schema/schema';
import { describeConfigurationClasses } from './configuration/configuration-classes';
import { describeContext } from './context';
import { createSpeller } from './conversions/spelling';
import { writeConversions } from './conversions/write';
import { applyDeclarations } from './declared/apply';
import { complexClassesOf, type Build, type EntityDraft } from './draft';
import { draftEntity } from './entities';
import type { Consumer, EntityModel, Model } from './model';
import { nameEntities } from './naming/entity-names';
import { nameNavigations } from './naming/navigation-names';
import { TypeReferences } from './naming/type-references';
import { sortMembers } from './ordering';
import { renameNavigations } from './overrides/navigations';
import { connectEntities } from './relationships';
import { hasNavigations } from './settings';
import { describeTable } from './shaping/describe';
import { shapeEntities, spellShapes } from './shaping/shape';
import { describeRoutines } from './routines/routines';
import { startBuild } from './start-build';

export interface ModelOptions {
  /** Write the connection string into OnConfiguring with its password. */
  keepPassword?: boolean;
  /** For a preview: all tables are named and related, but only these get a class and a mapping. */
  only?: ReadonlySet<string>;
  consumer?: Consumer;
}

export function buildModel(read: Schema, project: Project, target: Target, options: ModelOptions = {}): Model {
  const schema = applyDeclarations(read, project.tables);
  const tables = oldestFirst(schema, selectObjects(schema.tables, project));
  const diagnostics = openingDiagnostics(schema, project, tables);
  const report = (diagnostic: Diagnostic): void => void diagnostics.push(diagnostic);
  const build = startBuild(schema, project, target, tables, report);
  const { settings, mapper, enums } = build;
  const provider = findProvider(project.provider);

  const mapped = compact(tables.map((table) => draftEntity(build, table)));
  connectEntities(build, mapped);
  const drafts = shapeEntities(build, mapped);
  nameEntities(build, drafts);
  const entities = drafts.toSorted(
    (a, b) => compareOrdinal(a.name, b.name) || compareOrdinal(a.namespace, b.namespace),
  );
  entities.forEach(sortMembers);
  nameNavigations(build, entities);
  if (hasNavigations(settings)) renameNavigations(build, entities);

  const classes = entities.filter((entity) => !entity.isJoin);
  const types = new TypeReferences(settings, [...classes, ...complexClassesOf(classes)]);
  const speller = createSpeller(build, classes, types);
  const conversions = writeConversions(build, entities, speller);
  spellShapes(build, classes, speller);
  const configurationClasses = describeConfigurationClasses(build, classes, types);
  const routines = describeRoutines(build, classes, provider.routines);
  const context = routines.extend(
    describeContext(build, classes, { provider, types, configurationClasses, ...options }),
  );
  return {
    context: {
      ...context,
      conventions: conversions.conventions,
      usings: sortUsings([...context.usings, ...conversions.usings]),
      companions: [...context.companions, ...conversions.files],
    },
    entities: describeTables(build, classes, types, options),
    enums: enums.describe(build),
    routines: routines.models,
    configurationClasses,
    joinTables: entities.filter((entity) => entity.isJoin).map(({ key }) => key),
    packages: [target.providerPackage, ...(mapper.extraPackages?.() ?? []), ...context.packages],
    overrides: { ...build.overrides.outcome, enums: enums.outline() },
    target,
    diagnostics: sortedBy(diagnostics, (diagnostic) => diagnostic.table ?? ''),
  };
}

function describeTables(
  build: Build,
  classes: readonly EntityDraft[],
  types: TypeReferences,
  { only, consumer }: ModelOptions,
): EntityModel[] {
  const models: EntityModel[] = [];
  for (const entity of classes) {
    if (entity.subtype) continue;
    if (only && !only.has(entity.key)) build.files.claim(entity.name, entity.folder);
    else if (consumer) consumer.entity(describeTable(build, entity, types));
    else models.push(describeTable(build, entity, types));
  }
  return models;
}

/** The order in which tables claim their names. */
function oldestFirst({ creationOrder = [] }: Schema, tables: readonly Table[]): Table[] {
  const ages = new Map<string, number>();
  creationOrder.forEach((key, age) => ages.set(key, age));
  return tables
    .map((table) => ({ table, age: ages.get(keyOf(table)) ?? ages.size }))
    .sort((a, b) => a.age - b.age || compareNames(a.table, b.table))
    .map(({ table }) => table);
}

function compareNames(a: Table, b: Table): number {
  return (
    compareOrdinal(a.name, b.name) ||
    Number(a.kind !== 'table') - Number(b.kind !== 'table') ||
    compareOrdinal(a.schema ?? '', b.schema ?? '')
  );
}

function openingDiagnostics(schema: Schema, project: Project, tables: readonly Table[]): Diagnostic[] {
  const selected = new Set(schema.warnings.length > 0 ? tables.map(keyOf) : []);
  return [
    ...schema.warnings.filter(({ table }) => table === undefined || selected.has(table)),
    ...unmatchedPatterns(schema.tables, project.include ?? []).map((pattern) => ({
      code: 'no-such-table',
      message: `No table or view matches ${pattern}.`,
      remedy: `${spellingAdvice(pattern, schema.tables)} If it has gone, take it off the list of tables to include.`,
    })),
  ];
}
