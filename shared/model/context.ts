import { collectUsings } from '../csharp/calls';
import type { Provider } from '../providers/provider';
import { collectConfigurationUsings, configureEntity } from './configuration/entity-configuration';
import { describeOptions } from './configuration/on-configuring';
import { describeSequences } from './configuration/sequences';
import { describeCompanions } from './context-options/companions';
import { connectionOf } from './context-options/connection';
import type { ContextModel } from './context-options/context-model';
import { featuresOf } from './context-options/features';
import { describeDataLayer } from './data-layer/data-layer';
import type { Build, EntityDraft } from './draft';
import { describeFile } from './files';
import type { ConfigurationClass, Consumer } from './model';
import { contextUsings, type TypeReferences } from './naming/type-references';

interface ContextOptions {
  provider: Provider;
  types: TypeReferences;
  configurationClasses: readonly ConfigurationClass[];
  keepPassword?: boolean;
  only?: ReadonlySet<string>;
  consumer?: Consumer;
}

export function describeContext(build: Build, entities: readonly EntityDraft[], options: ContextOptions): ContextModel {
  const { project, contextName, contextNamespace, entityNamespace } = build.settings;
  const { provider, types, configurationClasses, keepPassword = false, only, consumer } = options;
  const usings = new Set(contextUsings);
  const refer = types.from(contextNamespace, usings);
  const connection = connectionOf(build, provider.connection, keepPassword);
  const setup = describeOptions(build, connection);
  const choices = featuresOf(project).dataLayer;
  const dataLayer = choices && describeDataLayer(build, entities, types, choices);
  const className = dataLayer?.baseContext ?? contextName;
  const { companions, packages } = describeCompanions(build.settings, {
    connection,
    className,
    connectsItself: setup.hasDefaultConstructor || dataLayer !== undefined,
    registrations: dataLayer?.registrations ?? [],
  });
  const modelCalls = build.mapper.model?.() ?? [];
  const configurations = project.entities?.configurationClasses
    ? []
    : entities
        .filter(({ key }) => only?.has(key) ?? true)
        .flatMap((entity) => {
          const configuration = configureEntity(build, entity, refer);
          if (!configuration) return [];
          collectConfigurationUsings(configuration, usings);
          return consumer?.configuration(configuration) ?? configuration;
        });
  const sets = entities.map((entity) => ({ name: entity.setName, entityType: refer(entity) }));
  const appliedClasses = configurationClasses.map(refer);

  // A using of a namespace that has nothing in it does not compile.
  if (entityNamespace !== '' && entityNamespace !== contextNamespace && entities.length > 0)
    usings.add(entityNamespace);
  const optionCalls = [setup.onConfiguring, setup.useDatabase, setup.useModelOptions].flatMap(
    (each) => each?.calls ?? [],
  );
  collectUsings([...optionCalls, ...modelCalls], usings);
  return {
    ...describeFile(build, { name: className, namespace: contextNamespace }, usings),
    name: contextName,
    className,
    isAbstract: dataLayer !== undefined,
    ...setup,
    baseClass: project.context?.baseClass,
    staticSetup: build.mapper.staticSetup?.() ?? [],
    sets,
    modelCalls,
    configurations,
    configurationClasses: appliedClasses,
    sequences: describeSequences(build, project),
    companions: [...companions, ...(dataLayer?.companions ?? [])],
    packages,
  };
}
