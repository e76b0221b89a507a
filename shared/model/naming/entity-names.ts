import { groupBy } from '../../collections';
import { guardIdentifier, guardTypeName } from '../../csharp/identifiers';
import type { Build, EntityDraft } from '../draft';
import { renameClasses, type Scopes } from '../overrides/classes';
import { withinNamespace } from '../settings';
import { basesFirst } from '../shaping/family';
import { NameScope } from './name-scope';
import { nameProperties } from './property-names';
import { explainReserved, reservedClassNames, reservedSetNames } from './reserved-names';

/** Names classes, sets and properties. Of two that want one name, the earlier gets it. */
export function nameEntities(build: Build, entities: readonly EntityDraft[]): void {
  const { settings } = build;
  const { vocabulary, entityNamespace, target } = settings;
  for (const entity of entities) place(build, entity);
  const reservedClasses = reservedClassNames(settings, entities);
  const reservedSets = reservedSetNames(settings);
  // A class cannot share its name with a namespace beside it.
  const namespaces = entities.flatMap(({ namespace }) =>
    namespace === entityNamespace ? [] : namespace.split('.').slice(-1),
  );
  // Classes are also files, and Windows and macOS ignore case in file names.
  const scopes: Scopes = {
    classes: (namespace) =>
      new NameScope({ reserved: reservedClasses, ignoreCase: true }, namespace === entityNamespace ? namespaces : []),
    sets: () => new NameScope({ reserved: reservedSets, ignoreCase: target.efVersion < 9 }),
  };
  const classes = new Map(
    [...new Set(entities.map(({ namespace }) => namespace))].map((each) => [each, scopes.classes(each)]),
  );
  const sets = scopes.sets();
  const tables = entities.filter(({ subtype }) => !subtype);
  const twins = twinsInOtherSchemas(build, tables);

  for (const entity of tables) {
    const schema = twins.has(entity) ? vocabulary.stem(entity.table.schema!) : '';
    const className = guardTypeName(
      vocabulary.join(entity.namespace === entityNamespace ? schema : '', vocabulary.className(entity.table.name)),
    );
    const setName = guardIdentifier(vocabulary.join(schema, vocabulary.setName(entity.table.name)));
    const scope = classes.get(entity.namespace)!;
    entity.name = entity.isJoin ? scope.claimEvenIfReserved(className) : scope.claim(className);
    entity.setName = entity.isJoin ? sets.claimEvenIfReserved(setName) : sets.claim(setName);
    const { name, setName: ownSetName = name } = build.overrides.table(entity.table).setting;
    const subject = { table: entity.key };
    if (entity.isJoin) continue;
    if (name === undefined && reservedClasses.has(className)) explainReserved(build, subject, className, entity.name);
    if (ownSetName === undefined && reservedSets.has(setName)) explainReserved(build, subject, setName, entity.setName);
  }
  renameClasses(build, entities, scopes);
  // The names in a join depend on those of the keys that it refers to.
  for (const entity of basesFirst(entities)) if (!entity.isJoin) nameProperties(build, entity);
  for (const entity of entities) if (entity.isJoin) nameProperties(build, entity);
}

function place({ schema, settings }: Build, entity: EntityDraft): void {
  const { schemaFolders, schemaNamespaces } = settings.project.entities ?? {};
  const own = entity.isJoin || entity.table.schema === schema.defaultSchema ? undefined : entity.table.schema;
  const name = own === undefined ? undefined : guardIdentifier(settings.vocabulary.stem(own));
  entity.folder = schemaFolders ? name : undefined;
  entity.namespace =
    schemaNamespaces && name ? withinNamespace(settings.entityNamespace, name) : settings.entityNamespace;
}

/**
 * The tables that share their name with one in another schema, and likewise the views, and so take their schema's name
 * too; that in the default schema does not. `dotnet ef` numbers them in whatever order the server lists them.
 */
function twinsInOtherSchemas({ schema }: Build, entities: readonly EntityDraft[]): Set<EntityDraft> {
  if (entities.every(({ table }) => table.schema === entities[0]!.table.schema)) return new Set();
  const groups = [
    ...groupBy(entities, ({ table }) => `${table.kind === 'table'} ${table.name.toLowerCase()}`).values(),
  ];
  const twins = groups.filter((group) => group.some(({ table }) => table.schema !== group[0]!.table.schema)).flat();
  return new Set(twins.filter(({ table }) => table.schema !== schema.defaultSchema));
}
