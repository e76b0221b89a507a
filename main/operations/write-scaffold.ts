import { UserError } from '#shared/errors';
import type { ModelOptions } from '#shared/model/build-model';
import { parseConnectionReference } from '#shared/project/connection-reference';
import type { Project } from '#shared/project/project';
import type { GenerationResult } from '#shared/results';
import { listSome } from '#shared/wording';
import { transact } from '../files/transaction';
import { planScaffold } from '../generation/plan';
import { produce, resultOf, writesOf } from './produce';
import { readDatabase } from './read-database';
import { resolveConnection } from './resolve-connection';
import type { Run } from './run';

/** From a database straight to files, keeping no record of either. */
export async function scaffold(
  dir: string,
  project: Project,
  options: ModelOptions & { force?: boolean },
  run: Run,
): Promise<GenerationResult> {
  const schema = await readDatabase(dir, project, run, project);
  run.onProgress({ step: 'Generating' });
  // A one-off run has no teammates to differ from, so a profile can give its string to OnConfiguring.
  const isProfile = parseConnectionReference(project.connection).kind === 'profile';
  const connection = isProfile ? (await resolveConnection(dir, project, run)).text : project.connection;
  const product = produce(dir, { ...project, connection }, schema, options);
  return transact(product.destination.entityDir, () => {
    const files = planScaffold(dir, product.files, product.lineEndings);
    const inTheWay = files.filter(({ conflict }) => conflict).map(({ relativePath }) => relativePath);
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
