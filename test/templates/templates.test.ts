import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { UserError } from '#shared/errors';
import { loadTemplates } from '#main/generation/load-templates';
import { previewTable } from '#main/generation/preview';
import { eject } from '#main/operations/eject';
import { buildModel } from '#shared/model/build-model';
import { resolveDestination } from '#main/workspace/destination';
import { readSnapshot } from '#main/workspace/snapshot-file';
import { root } from '../../scripts/paths';
import { sqliteProject, staff } from '../data-layer/project';
import { succeed, tablewright } from '../support/cli';
import { readTree, scratch } from '../support/folders';
import { dotnet, suite } from '../support/requirements';
import { probe, verify } from '../support/verifier';

function withTemplates(templates: Record<string, string>, sql = staff) {
  const files = Object.entries(templates).map(([name, text]) => [`T/${name}.hbs`, text] as const);
  return sqliteProject(sql, { templates: 'T', entities: { dir: 'Models' } }, Object.fromEntries(files));
}

async function failure(templates: Record<string, string>, sql?: string) {
  const project = await withTemplates(templates, sql);
  const error = await project.generate().then(
    () => expect.fail('It generated.'),
    (thrown: UserError) => thrown,
  );
  expect(error.code).toBe('template-error');
  expect(existsSync(join(project.dir, 'Models'))).toBe(false);
  return error.message;
}

describe('templates eject', () => {
  it('sets the folder, and never overwrites a template', async () => {
    const project = await sqliteProject(staff);
    await succeed(tablewright(project.dir, ['templates', 'eject']));
    expect(project.workspace().project.templates).toBe('Templates');
    expect(Object.keys(readTree(join(project.dir, 'Templates')))).toEqual(
      Object.keys(readTree(join(root, 'templates'))),
    );

    project.write({ 'Templates/entity.hbs': 'mine' });
    rmSync(join(project.dir, 'Templates', 'enum.hbs'));
    const { stdout } = await succeed(tablewright(project.dir, ['templates', 'eject', '--json']));
    expect(JSON.parse(stdout)).toMatchObject({ written: ['Templates/enum.hbs'], kept: ['Templates/entity.hbs'] });
    await succeed(tablewright(project.dir, ['generate']));
    expect(project.code()['Team.cs']).toBe('\ufeffmine');
  });

  it.each<[string, (text: string) => string | Buffer]>([
    ['untouched', (text) => text],
    ['with CRLF and a byte-order mark', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
    ['as UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    // An untouched template is not compiled at all; with a comment it has to be.
    ['with a comment', (text) => `{{! ours }}\n${text}`],
    [
      'with a comment, as UTF-16 with CRLF',
      (text) => Buffer.from(`\ufeff{{! ours }}\n${text}`.replaceAll('\n', '\r\n'), 'utf16le').swap16(),
    ],
  ])('gives the same bytes %s', async (_, change) => {
    const context = { designTimeFactory: true, partial: true, connection: 'Name=Shop' };
    for (const settings of [
      {},
      { dataLayer: true, context, entities: { navigations: 'separate', configurationClasses: true } },
    ] as const) {
      const project = await sqliteProject(staff, settings);
      await project.generate();
      const builtIn = project.code();
      for (const name of Object.keys(builtIn)) rmSync(join(project.dir, name));
      const { written } = await eject(project.workspace());
      project.write(
        Object.fromEntries(written.map((name) => [name, change(readFileSync(join(project.dir, name), 'utf8'))])),
      );
      await project.generate();
      expect(project.code()).toEqual(builtIn);
    }
  });

  it('makes generate load the compiler, which it otherwise does not', async () => {
    const project = await sqliteProject(
      staff,
      {},
      {
        'spy.cjs': `process.on('exit', () => console.error(Object.keys(require.cache).some((path) =>
        path.endsWith('.cjs') && path !== __filename && require('fs').readFileSync(path, 'utf8').includes('JavaScriptCompiler'))));`,
      },
    );
    const loadsCompiler = async () =>
      (await succeed(tablewright(project.dir, ['generate'], { NODE_OPTIONS: '--require ./spy.cjs' }))).stderr
        .trim()
        .endsWith('true');
    expect(await loadsCompiler()).toBe(false);
    await eject(project.workspace());
    expect(await loadsCompiler()).toBe(true);
  });
});

describe("the user's templates", () => {
  it('replace one partial, in the files and in the preview of one entity', async () => {
    const project = await withTemplates({
      'partials/property': '{{> note text=column}}\n    public {{type}} {{name}} { get; init; }\n',
      'partials/note': '    // {{text}}\n',
    });
    await project.generate();
    expect(project.code()['Models/Employee.cs']).toContain(
      '    // team_id\r\n    public int? TeamId { get; init; }\r\n',
    );
    const workspace = project.workspace();
    const templates = await loadTemplates(project.dir, workspace.project);
    const destination = resolveDestination(project.dir, workspace.project);
    const model = buildModel(readSnapshot(workspace), workspace.project, destination.target);
    const [type, mapping] = previewTable(templates, model, 'employee', destination);
    expect(`\ufeff${type!.text}`).toBe(project.code()['Models/Employee.cs']);
    expect(mapping!.text).toContain('ToTable("employee")');
  });

  it('run once or for each entity, with any extension, and take their files along when they go', async () => {
    const project = await withTemplates({
      'once/tables.json': '[{{#each entities}}{{json table}}{{#unless @last}},{{/unless}}{{/each}}]\n',
      'each-entity/web/{{camel name}}.ts':
        '{{#if (eq key.length 1)}}\n// {{@model.context.name}}.{{setName}}: {{key.[0]}}\n{{/if}}\n',
    });
    await project.generate();
    const others = () =>
      Object.fromEntries(
        Object.entries(readTree(join(project.dir, 'Models'))).filter(([name]) => !name.endsWith('.cs')),
      );
    expect(others()).toEqual({
      'tables.json': '["badge","employee","roster","skill","team"]\n',
      'web/badge.ts': '// ShopContext.Badges: EmployeeId\n',
      'web/employee.ts': '// ShopContext.Employees: Id\n',
      'web/skill.ts': '// ShopContext.Skills: Id\n',
      'web/team.ts': '// ShopContext.Teams: Id\n',
    });
    rmSync(join(project.dir, 'T', 'each-entity'), { recursive: true });
    await project.generate();
    expect(Object.keys(others())).toEqual(['tables.json']);
  });

  it('run for each enum', async () => {
    const project = await withTemplates({
      'each-enum/{{name}}.ts': 'export enum {{name}} { {{#each members}}{{name}} = {{value}}, {{/each~}} }',
    });
    await project.set({ enums: { Size: { members: { Small: 0, Large: 5 } } } });
    await project.generate();
    expect(readTree(join(project.dir, 'Models'))['Size.ts']).toBe('export enum Size { Small = 0, Large = 5, }');
  });

  it.each([
    ['{{#if summary}}\n{{nmae}}\n{{/if}}', /:3: Templates see nothing called "nmae"/],
    ['\n{{shout name}}', /:3: There is no helper "shout"/],
    ['{{> nothing}}', /:2: There is no partial "nothing"/],
    ['{{#if name}}\n{{/each}}', /:2: .*if doesn't match each/],
    ['\n\n{{name}\nmore', /:4: This is not valid Handlebars near/],
    ['{{#if name}}', /:2: The template ends inside a block/],
    ['{{#if name}}\n\n{{docLines name 1}}\n{{/if}}', /:4: docLines cannot work with what it was given/],
    ['\n{{#if}}x{{/if}}', /:3: if cannot work/],
    ['\n{{> property}}', /:3: A partial includes itself/],
    ['{{name.constructor}}', /:2: Templates see nothing called "constructor"/],
    ['{{#with __proto__}}{{/with}}', /:2: Templates see nothing called "__proto__"/],
    ['{{log name}}', /:2: There is no helper "log"/],
    ['{{> (lookup this "name")}}', /:2: Partials with a computed name/],
    ['{{#*inline "x"}}{{/inline}}', /:2: Decorators and inline partials/],
  ])('that are wrong are named with the line: %j', async (text, pattern) => {
    const message = await failure({ 'partials/property': `first line\n${text}` });
    expect(message).toMatch(/^T\/partials\/property\.hbs:/);
    expect(message).toMatch(pattern);
  });

  it('reach no prototype through a computed name, and treat what a database says as text', async () => {
    const lookups = ['constructor', '__proto__', 'toString'].map(
      (name) => `{{lookup this "${name}"}}{{lookup name "${name}"}}`,
    );
    const project = await withTemplates(
      { 'each-entity/out.txt': `${lookups.join('')}{{table}}` },
      'CREATE TABLE "{{> gap}}<&>" (id INT)',
    );
    await project.generate();
    expect(readFileSync(join(project.dir, 'Models', 'out.txt'), 'utf8')).toBe('{{> gap}}<&>');
  });

  it.each([
    ['../up', 'outside the output folder'],
    ['/absolute', 'outside the output folder'],
    ['..\\up', 'outside the output folder'],
    ['.git/config', 'hidden files'],
    ['C:drive', 'not every file system'],
    ['nul', 'not every file system'],
  ])('write no file for a column called %s', async (column, cause) => {
    const message = await failure(
      { 'each-entity/{{properties.[0].column}}.txt': 'x' },
      `CREATE TABLE t ("${column}" INT)`,
    );
    expect(message).toMatch(/^T\/each-entity\/.*\.hbs:1: It may not write/);
    expect(message).toContain(cause);
  });

  it('write through no link that leaves the output folder', async () => {
    const [project, outside] = [await withTemplates({ 'once/link/x.txt': 'x' }), scratch()];
    mkdirSync(join(project.dir, 'Models'));
    symlinkSync(outside, join(project.dir, 'Models', 'link'), 'junction');
    await expect(project.generate()).rejects.toThrow(/a link leads from there/);
    expect(readTree(outside)).toEqual({});
  });

  it('are refused when they would never run, or would write one file twice', async () => {
    expect(await failure({ entitty: 'x' })).toBe(
      'T/entitty.hbs has the name of no built-in template, so it would never run.',
    );
    expect(await failure({ 'each-entity/Same.cs': 'x' })).toContain('would write Models/Same.cs');
    expect(await failure({ 'each-entity/{{camel name}}.cs': 'x' })).toContain('would write Models/badge.cs');
    await expect((await withTemplates({})).generate()).rejects.toMatchObject({ code: 'no-templates' });
  });
});

suite("the manual's DTO example", [dotnet], () => {
  it('compiles and copies a row', async () => {
    const manual = readFileSync(join(root, 'docs', 'templates.md'), 'utf8');
    const [, name, text] = /`Templates\/(each-entity\/[^`]*Dto\.cs)\.hbs`:\s+```\w*\r?\n(.*?)```/s.exec(manual)!;
    const project = await withTemplates({ [name!]: text! });
    await project.generate();
    const files = {
      ...project.code(),
      ...probe('ShopContext', 'return EmployeeDto.From(db.Employees.Find(3)!).ToString();', 'App.Models'),
    };
    expect(await verify('sqlite', files, { connection: project.connection })).toMatchObject({
      problems: [],
      probe: 'EmployeeDto { Id = 3, Name = third, TeamId =  }',
    });
  });
});
