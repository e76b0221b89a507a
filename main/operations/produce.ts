import { buildModel, type ModelOptions } from '#shared/model/build-model';
import type { Model } from '#shared/model/model';
import type { Project } from '#shared/project/project';
import type { FileResult, GenerationResult } from '#shared/results';
import type { Schema } from '#shared/schema/schema';
import type { Write } from '../files/transaction';
import { checkDistinct, type GeneratedFile } from '../generation/generated-file';
import { systemLineEndings, type LineEndings } from '../generation/line-endings';
import { renderModel } from '../generation/render';
import { EarlyRenderer } from '../generation/render-early';
import { builtInTemplates, type Templates } from '../generation/template-engine';
import { missingPackages, resolveDestination, type Destination } from '../workspace/destination';

export interface Product {
  /** Without the parts that may have been let go once they were rendered. */
  model: Pick<Model, 'diagnostics' | 'overrides' | 'packages'>;
  destination: Destination;
  files: GeneratedFile[];
  lineEndings: LineEndings;
}

export interface ProduceOptions extends ModelOptions {
  /** From `loadTemplates`. Default: the built-in ones. */
  templates?: Templates;
}

/** Schema and project to files in memory: the stretch of the pipeline that every way of generating shares. */
export function produce(
  dir: string,
  project: Project,
  schema: Schema,
  { templates = builtInTemplates, ...options }: ProduceOptions = {},
): Product {
  const destination = resolveDestination(dir, project);
  const consumer = templates === builtInTemplates ? new EarlyRenderer(destination.entityDir) : undefined;
  const model = buildModel(schema, project, destination.target, { ...options, consumer });
  const files = renderModel(templates, model, { ...destination, dir }, consumer?.files);
  checkDistinct(dir, files);
  return {
    model,
    destination,
    files,
    lineEndings: project.lineEndings ?? systemLineEndings,
  };
}

export function writesOf(files: readonly (FileResult & Write)[]): Write[] {
  return files.filter(({ action }) => action !== 'unchanged').map(({ path, content }) => ({ path, content }));
}

export function resultOf(
  { model, destination }: Product,
  files: readonly FileResult[],
  written: boolean,
): GenerationResult {
  return {
    files: files.map(({ path, relativePath, action, conflict, writeOnce }) => ({
      path,
      relativePath,
      action,
      conflict,
      writeOnce,
    })),
    written,
    outputDir: destination.entityDir,
    diagnostics: [...destination.diagnostics, ...model.diagnostics],
    csproj: destination.csproj?.path,
    missingPackages: missingPackages(destination, model.packages),
  };
}
