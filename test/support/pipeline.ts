// The product's pipeline in process, without the disk.
import { buildModel } from '#shared/model/build-model';
import type { Model } from '#shared/model/model';
import type { Project } from '#shared/project/project';
import type { ProviderId } from '#shared/providers/ids';
import type { Schema } from '#shared/schema/schema';
import { relativePath } from '#main/files/paths';
import { withLineEndings } from '#main/generation/line-endings';
import { produce } from '#main/operations/produce';
import { readDatabase } from '#main/operations/read-database';
import type { Run } from '#main/operations/run';
import { csproj, scratch } from './folders';
import type { Files, ScaffoldOptions } from './verifier';

export const quietRun: Run = { env: {}, onProgress: () => undefined };

let plainProject: string | undefined;

/** A folder with App.csproj, as `dotnet new` makes it. */
function projectDir() {
  return (plainProject ??= scratch({ 'App.csproj': csproj() }));
}

export function readSchema(provider: ProviderId, connection: string, settings: Partial<Project> = {}, run = quietRun) {
  return readDatabase(projectDir(), { version: 1, provider, connection, ...settings }, run);
}

/** Takes the options of `efScaffold`, so that the two can be compared, and any other settings. */
export function generateCode(
  schema: Schema,
  connection: string,
  options: ScaffoldOptions = {},
  settings: Partial<Project> = {},
) {
  const project: Project = {
    version: 1,
    provider: schema.provider,
    connection,
    nullable: options.nullable,
    efVersion: options.efVersion,
    ...settings,
    context: { namespace: options.contextNamespace, onConfiguring: options.onConfiguring, ...settings.context },
    entities: { namespace: options.namespace, dataAnnotations: options.dataAnnotations, ...settings.entities },
    naming: { useDatabaseNames: options.useDatabaseNames, pluralize: options.pluralize, ...settings.naming },
  };
  const { model, destination, files, lineEndings } = produce(projectDir(), project, schema, { keepPassword: true });
  const texts: Files = Object.fromEntries(
    files.map(({ path, text }) => [relativePath(projectDir(), path), withLineEndings(text, lineEndings)]),
  );
  let whole: Model | undefined;
  return {
    /** `produce` keeps only a part of it. */
    get model() {
      return (whole ??= buildModel(schema, project, destination.target, { keepPassword: true }));
    },
    diagnostics: model.diagnostics,
    files: texts,
  };
}
