import { subjectOf } from '#shared/diagnostics';
import { UserError } from '#shared/errors';
import type { Model } from '#shared/model/model';
import { readTextFile } from '../files/text-file';
import { createLocator } from './json-locator';
import { ListError } from './list-error';
import type { Workspace } from './project-file';

const mostShown = 10;

/** Code without an override that the user asked for would be wrong, so none is written. */
export function failOnRefusals(
  { path }: Pick<Workspace, 'path'>,
  { overrides: { refusals } }: Pick<Model, 'overrides'>,
): void {
  if (refusals.length === 0) return;
  const locate = createLocator(path, readTextFile(path));
  const lines = refusals.slice(0, mostShown).map((refusal) => {
    const subject = subjectOf(refusal);
    return `${locate([...refusal.path])}: ${subject && `${subject}: `}${refusal.message}`;
  });
  if (refusals.length === 1) throw new UserError('refused-override', lines[0]!, refusals[0]!.remedy);
  const rest = refusals.length > mostShown ? [`… and ${refusals.length - mostShown} more.`] : [];
  throw new ListError(
    'refused-override',
    [
      `${refusals.length} settings cannot work.`,
      ...lines.map((line, at) => `${line} ${refusals[at]!.remedy}`),
      ...rest,
    ],
    'Correct them, then try again. Nothing was written.',
  );
}
