import type { Progress } from '#shared/progress';
import { parseConnectionReference } from '#shared/project/connection-reference';
import type { Project } from '#shared/project/project';
import type { GenerationResult } from '#shared/results';
import { readDatabase } from './read-database';
import { resolveConnection } from './resolve-connection';
import type { Run } from './run';
import type { ScaffoldOptions } from './write-scaffold';

/** From a database straight to files, keeping no record of either. */
export async function scaffold(
  dir: string,
  project: Project,
  options: ScaffoldOptions,
  run: Run,
): Promise<GenerationResult> {
  const onProgress = (progress: Progress): void => {
    run.onProgress(progress);
    // The generator loads while a server works on the catalog. If that fails, so does the import below.
    if (progress.done === 0) setImmediate(() => void import('./write-scaffold').catch(() => undefined));
  };
  const schema = await readDatabase(dir, project, { ...run, onProgress }, project);
  run.onProgress({ step: 'Generating' });
  // A one-off run has no teammates to differ from, so a profile can give its string to OnConfiguring.
  const isProfile = parseConnectionReference(project.connection).kind === 'profile';
  const connection = isProfile ? (await resolveConnection(dir, project, run)).text : project.connection;
  const { writeScaffold } = await import('./write-scaffold');
  return writeScaffold(dir, { ...project, connection }, schema, options);
}
