// Renders each table as soon as it is described, so that a large schema's model is never in memory all at once. Only the
// built-in templates allow that: a user's template can read the whole model.
import type { Consumer, EntityConfiguration, EntityModel } from '#shared/model/model';
import type { GeneratedFile } from './generated-file';
import { entityFiles } from './render';
import { builtInTemplates, type RenderedConfiguration } from './template-engine';

const none: never[] = [];

export class EarlyRenderer implements Consumer {
  readonly files: GeneratedFile[] = [];

  constructor(private readonly entityDir: string) {}

  entity(entity: EntityModel): void {
    for (const file of entityFiles(builtInTemplates, undefined, entity, this.entityDir)) {
      flatten(file.text);
      this.files.push(file);
    }
  }

  configuration(configuration: EntityConfiguration): RenderedConfiguration {
    const { table, entityType } = configuration;
    const text = flatten(builtInTemplates.render('partials/configuration', configuration));
    return { table, entityType, text, statements: none, properties: none, relationships: none, manyToMany: none };
  }
}

/** V8 keeps a concatenated string as a tree of its pieces, several times its size, until it is searched. */
function flatten(text: string): string {
  /^/.test(text);
  return text;
}
