import { UserError } from '#shared/errors';
import type { ModelOptions } from '#shared/model/build-model';
import type { Project } from '#shared/project/project';
import type { FileResult, GenerationResult } from '#shared/results';
import type { Schema } from '#shared/schema/schema';
import { listSome } from '#shared/wording';
import { writeAsNewFolder } from '../files/new-folder';
import { relativePath } from '../files/paths';
import { transact } from '../files/transaction';
import { passingContent, planScaffold } from '../generation/plan';
import { produce, resultOf, writesOf } from './produce';

export interface ScaffoldOptions extends Pick<ModelOptions, 'keepPassword'> {
  force?: boolean;
}

/** Generates from a schema, and writes over no file unless forced to. */
export async function writeScaffold(
  dir: string,
  project: Project,
  schema: Schema,
  options: ScaffoldOptions,
): Promise<GenerationResult> {
  const product = produce(dir, project, schema, options);
  if (writeAsNewFolder(product.files, (file) => passingContent(file, product.lineEndings))) {
    const files = product.files.map(({ path }): FileResult => ({
      path,
      relativePath: relativePath(dir, path),
      action: 'create',
    }));
    return resultOf(product, files, true);
  }
  return transact(product.destination.entityDir, () => {
    const files = planScaffold(dir, product.files, product.lineEndings);
    const inTheWay = files.filter(({ conflict }) => conflict).map((file) => file.relativePath);
    if (inTheWay.length > 0 && !options.force) {
      throw new UserError(
        'files-exist',
        `These files exist already: ${listSome(inTheWay)}.`,
        'Use --force to overwrite them. Nothing was written.',
      );
    }
    return { writes: writesOf(files), result: resultOf(product, files, true) };
  });
}
