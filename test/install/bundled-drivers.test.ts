// The engines' suites import their drivers from node_modules, but users run the bundled copies. PostgreSQL and SQL Server
// have a test through the built command line among their own.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, parse } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { cliPath } from '../../scripts/paths';
import { mariadb, startMariaDb } from '../engines/mysql/server';
import { succeed, tablewright } from '../support/cli';
import { csproj, readTree, scratch } from '../support/folders';
import { suite } from '../support/requirements';

suite('the bundled mysql2', [mariadb], () => {
  it('reads a real server', async () => {
    const server = await startMariaDb();
    onTestFinished(server.stop);
    const connection = await server.createDatabase("CREATE TABLE guests (id int PRIMARY KEY COMMENT 'Größe')");
    const dir = scratch({ 'App.csproj': csproj() });
    await succeed(tablewright(dir, ['scaffold', connection, 'mysql']));
    expect(readTree(dir)['Guest.cs']).toMatch(/Größe[^]*public int Id \{/);

    // An error is the first thing to need the driver's table of errors, which loads on demand.
    const refused = await tablewright(dir, ['scaffold', `${connection};Database=nowhere`, 'mysql', '--json']);
    expect(JSON.parse(refused.stdout)).toMatchObject({ error: { code: 'unknown-database' } });
  });
});

it("has the drivers' code pages, which load on demand", () => {
  const chunks = join(dirname(cliPath), 'chunks');
  const load = createRequire(join(chunks, 'any.cjs'));
  const pages = readdirSync(chunks)
    .flatMap((name) => readFileSync(join(chunks, name), 'utf8').match(/\.\.\/deferred\/[\w-]+\.cjs/g) ?? [])
    .filter((path) => !/errors|ssl_profiles/.test(path));

  expect(pages.length).toBeGreaterThan(5);
  for (const path of pages)
    expect(load(path).real, path).toEqual(load(`iconv-lite/encodings/tables/${parse(path).name}.json`));
});
