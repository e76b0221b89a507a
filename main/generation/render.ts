import { join } from 'node:path';
import type { Companion } from '#shared/model/context-options/context-model';
import type { EntityModel, Model } from '#shared/model/model';
import { resolvePath } from '../files/paths';
import type { Destination } from '../workspace/destination';
import type { GeneratedFile } from './generated-file';
import { renderOwnTemplates } from './render-own';
import type { Templates } from './template-engine';

export interface Folders extends Pick<Destination, 'contextDir' | 'entityDir'> {
  /** That of the project file. */
  dir: string;
}

/** The context comes first. `early` are the files of the entities that the model has not kept. */
export function renderModel(
  templates: Templates,
  model: Model,
  folders: Folders,
  early: readonly GeneratedFile[] = [],
): GeneratedFile[] {
  const { dir, contextDir, entityDir } = folders;
  const file = (folder: string, template: string, data: { fileName: string }): GeneratedFile => ({
    path: join(folder, data.fileName),
    text: templates.render(template, data, { model }),
  });
  const bases = { project: dir, entities: entityDir, context: contextDir };
  const companion = ({ template, folder, writeOnce, table, data }: Companion): GeneratedFile => ({
    ...file(resolvePath(bases[folder.from], folder.path), template, data),
    writeOnce: writeOnce ? { table, namespace: data.namespace } : undefined,
  });
  return [
    file(contextDir, 'context', model.context),
    ...early,
    ...model.entities.flatMap((entity) => entityFiles(templates, model, entity, entityDir)),
    ...model.configurationClasses.map((each) => file(contextDir, 'configuration-class', each)),
    ...model.enums.map((each) => file(entityDir, 'enum', each)),
    ...model.context.companions.map(companion),
    ...renderOwnTemplates(templates, model, folders),
  ];
}

export function entityFiles(
  templates: Templates,
  model: Model | undefined,
  entity: EntityModel,
  folder: string,
): GeneratedFile[] {
  const file = (template: string, fileName: string): GeneratedFile => ({
    path: join(folder, fileName),
    text: templates.render(template, entity, { model }),
  });
  const { fileName, navigationFile, parts } = entity;
  return [
    file('entity', fileName),
    ...(navigationFile ? [file('navigations', navigationFile.fileName)] : []),
    ...parts.flatMap((part) => entityFiles(templates, model, part, folder)),
  ];
}
