import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { buildModel } from '#shared/model/build-model';
import type { Project } from '#shared/project/project';
import { previewTable } from '../../main/generation/preview';
import { builtInTemplates } from '../../main/generation/template-engine';
import { resolveDestination } from '../../main/workspace/destination';
import { openWorkspace } from '../../main/workspace/project-file';
import { readSnapshot } from '../../main/workspace/snapshot-file';
import { splitLines } from '../../renderer/widgets/code/compare-lines';
import { initializedShop } from '../desktop/shop';
import { succeed, tablewright } from '../support/cli';

const hierarchy = {
  discriminator: 'status',
  value: 'pending',
  types: { Settled: { value: 'settled', columns: ['paid_at'] }, Refund: { value: 'refunded' } },
};

test.each<[string, Partial<Project>]>([
  ['a hierarchy in a base context', { dataLayer: true, lineEndings: 'crlf', tables: { payments: { hierarchy } } }],
  ['configuration classes', { entities: { configurationClasses: true, navigations: 'separate' } }],
])('the preview equals the generated files until an edit: %s', async (_, settings) => {
  const { dir, project: path } = await initializedShop();
  writeFileSync(path, JSON.stringify({ ...JSON.parse(readFileSync(path, 'utf8')), ...settings }));
  await succeed(tablewright(dir, ['generate']));
  const workspace = openWorkspace(path);
  const differing = (project: Project) => {
    const schema = readSnapshot(workspace);
    const destination = resolveDestination(dir, project);
    const model = buildModel(schema, project, destination.target);
    const alone = (table: string) => buildModel(schema, project, destination.target, { only: new Set([table]) });
    return [...new Set(model.entities.map(({ table }) => table))].flatMap((table) =>
      previewTable(builtInTemplates, alone(table), table, destination)
        .filter(({ text, before = '' }) => splitLines(text).join() !== splitLines(before).join())
        .map(({ role }) => `${table} ${role}`),
    );
  };
  expect(differing(workspace.project)).toEqual([]);
  const tables = {
    ...settings.tables,
    payments: { ...settings.tables?.payments, columns: { paid_at: { name: 'When' } } },
  };
  expect(differing({ ...workspace.project, tables })).toEqual(['payments type', 'payments mapping']);
});
