import { join } from 'node:path';
import type { FileChange, GenerationResult } from '#shared/results';
import type { Schema } from '#shared/schema/schema';
import { decodeText, readIfExists } from '../files/text-file';
import { transact, type Write } from '../files/transaction';
import { withLineEndings } from '../generation/line-endings';
import { loadTemplates } from '../generation/load-templates';
import { planGeneration, type Plan, type PlannedFile } from '../generation/plan';
import { manifestFile } from '../workspace/manifest-file';
import type { Workspace } from '../workspace/project-file';
import { failOnRefusals } from '../workspace/refusals';
import { readSnapshot } from '../workspace/snapshot-file';
import { statePath } from '../workspace/stored-file';
import { produce, resultOf, writesOf, type Product } from './produce';
import type { Run } from './run';

export interface GenerateOptions {
  dryRun?: boolean;
  /** Overwrite files that were edited or are somebody else's, keeping a copy of each. */
  force?: boolean;
}

/** Snapshot and project to files on disk. A conflict is part of the result, and means that nothing was written. */
export async function generate(
  workspace: Workspace,
  { dryRun, force }: GenerateOptions,
  run: Run,
): Promise<GenerationResult> {
  const { dir } = workspace;
  run.onProgress({ step: 'Generating' });
  const product = await produceFor(workspace, readSnapshot(workspace));
  failOnRefusals(workspace, product.model);
  const plan = (): Plan => planFor(dir, product);
  const report = ({ files, diagnostics }: Plan, written: boolean): GenerationResult => {
    const result = resultOf(product, files, written);
    return { ...result, diagnostics: [...result.diagnostics, ...diagnostics] };
  };
  if (dryRun) return report(plan(), false);

  run.onProgress({ step: 'Writing files' });
  return transact(dir, () => {
    const planned = plan();
    const conflicts = planned.files.filter(({ conflict }) => conflict);
    if (conflicts.length > 0 && !force) return { writes: [], result: report(planned, false) };
    const backupDir =
      conflicts.length > 0 ? statePath(dir, 'backups', new Date().toISOString().replace(/[:.]/g, '-')) : undefined;
    return {
      writes: [
        ...(backupDir ? backups(backupDir, conflicts) : []),
        ...writesOf(planned.files),
        ...manifestFile.writes(dir, planned.manifest),
      ],
      result: { ...report(planned, true), backupDir },
    };
  });
}

/** Each file that `generate` would change or stop at, with its text before and after. Writes nothing. */
export async function previewGeneration(
  workspace: Workspace,
  schema: Schema = readSnapshot(workspace),
): Promise<FileChange[]> {
  const plain = (bytes: Buffer | undefined): string | undefined =>
    bytes && withLineEndings(decodeText(bytes) ?? bytes.toString(), 'lf');
  return planFor(workspace.dir, await produceFor(workspace, schema))
    .files.filter(({ action }) => action !== 'unchanged')
    .map(({ path, relativePath, action, conflict, writeOnce, content }) => ({
      path,
      relativePath,
      action,
      conflict,
      writeOnce,
      before: plain(readIfExists(path)),
      after: plain(content),
    }));
}

async function produceFor({ dir, project }: Workspace, schema: Schema): Promise<Product> {
  return produce(dir, project, schema, { templates: await loadTemplates(dir, project) });
}

function planFor(dir: string, { files, lineEndings }: Product): Plan {
  return planGeneration(dir, files, manifestFile.read(dir) ?? { files: {} }, lineEndings);
}

/** Named so that neither the compiler nor git picks them up. */
function backups(folder: string, files: readonly PlannedFile[]): Write[] {
  return [
    { path: join(folder, '.gitignore'), content: '*\n' },
    ...files.map(({ relativePath, existing }) => ({
      path: join(folder, `${relativePath.replace(/\.\.(?=\/)|:/g, '_')}.bak`),
      content: existing,
    })),
  ];
}
