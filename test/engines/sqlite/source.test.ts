import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DatabaseSync } from '@photostructure/sqlite';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished } from 'vitest';
import { readRows } from '#main/operations/read-database';
import { scratch } from '../../support/folders';
import { generateCode, quietRun, readSchema } from '../../support/pipeline';
import { createDatabase, quote, runSql } from '../../support/sqlite';

const read = (connection: string) => readSchema('sqlite', connection);
const tableNames = async (connection: string) => (await read(connection)).tables.map(({ name }) => name);
const bytesIn = (folder: string) =>
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name)).toString('hex')]);

function liveWriter(path: string) {
  const writer = new DatabaseSync(path);
  onTestFinished(() => writer.close());
  writer.exec('PRAGMA journal_mode = WAL; PRAGMA wal_autocheckpoint = 0; CREATE TABLE fresh (id INTEGER PRIMARY KEY)');
  return writer;
}

describe('opening a SQLite file', () => {
  it.each(['DELETE', 'WAL'])('changes and creates nothing (journal mode %s)', async (mode) => {
    const path = createDatabase(
      `PRAGMA journal_mode = ${mode}; CREATE TABLE t (id INTEGER PRIMARY KEY); INSERT INTO t VALUES (1);`,
      join(scratch(), 'a #1 100% é?.db'),
    );
    const before = bytesIn(dirname(path));

    expect(await tableNames(path)).toEqual(['t']);
    expect(bytesIn(dirname(path))).toEqual(before);
  });

  it('sees what a live writer has committed to its log, and no more', async () => {
    const path = createDatabase('CREATE TABLE old (id)');
    liveWriter(path).exec('BEGIN; CREATE TABLE pending (id)');

    expect(await tableNames(path)).toEqual(['fresh', 'old']);
  });

  it('sees a log that was copied without its index', async () => {
    const path = createDatabase('CREATE TABLE old (id)');
    liveWriter(path);
    const folder = scratch();
    for (const suffix of ['', '-wal']) copyFileSync(path + suffix, join(folder, `copy.db${suffix}`));
    const before = bytesIn(folder);

    expect(await tableNames(join(folder, 'copy.db'))).toEqual(['fresh', 'old']);
    expect(bytesIn(folder)).toEqual(before);
  });

  it('takes each way of naming the file', async () => {
    const path = createDatabase('CREATE TABLE t (id)', join(scratch(), 'x=1; é.db'));
    const forms = [
      path,
      `Data Source="${path}"`,
      ` filename = '${path}' ;Mode=ReadWriteCreate;Cache=Shared;`,
      `DataSource="${pathToFileURL(path)}?mode=rwc"`,
      path.replaceAll('/', '\\'),
    ];

    for (const form of forms) expect(await tableNames(form), form).toEqual(['t']);
  });

  it('explains what is no database, and creates none', async () => {
    const whole = readFileSync(
      createDatabase('CREATE TABLE a (x); CREATE TABLE b (x); INSERT INTO b VALUES (randomblob(90000))'),
    );
    const folder = scratch({ 'script.sql': 'CREATE TABLE t (id);', 'cut.db': whole.subarray(0, 5000) });
    const codeFor = (name: string) => read(join(folder, name)).catch((error: { code: string }) => error.code);

    expect(await Promise.all(['missing.db', '', 'script.sql', 'cut.db'].map(codeFor))).toEqual([
      'no-database',
      'no-database',
      'not-a-database',
      'database-damaged',
    ]);
    await expect(read('Data Source=:memory:')).rejects.toMatchObject({ code: 'no-database' });
    expect(readdirSync(folder).sort()).toEqual(['cut.db', 'script.sql']);
  });

  it('explains a lock', async () => {
    const path = createDatabase('CREATE TABLE t (id)');
    const holder = new DatabaseSync(path);
    onTestFinished(() => holder.close());
    holder.exec('BEGIN EXCLUSIVE');

    await expect(read(path)).rejects.toMatchObject({ code: 'database-locked' });
  });
});

describe('reading a SQLite schema', () => {
  it('goes on past what only the application can read', async () => {
    const path = join(scratch(), 'test.db');
    const application = new DatabaseSync(path, { defensive: false });
    application.function('slug', { deterministic: true }, (text: string) => text);
    application.exec(`CREATE TABLE post (id INTEGER PRIMARY KEY, title TEXT COLLATE NOCASE, url TEXT AS (slug(title)));
      INSERT INTO post (id, title) VALUES (1, 'a'), (2, 'b');
      CREATE VIEW slugs AS SELECT slug(title) FROM post; CREATE VIEW stale AS SELECT * FROM gone;
      PRAGMA writable_schema = ON; UPDATE sqlite_master SET sql = replace(sql, 'NOCASE', 'KLINGON');
      INSERT INTO sqlite_master VALUES ('table', 'vectors', 'vectors', 0, 'CREATE VIRTUAL TABLE vectors USING vec0(x)');`);
    application.close();

    const { model, diagnostics } = generateCode(await read(path), path);

    expect(model.entities.map(({ name, properties }) => [name, properties.map(({ column }) => column)])).toEqual([
      ['Post', ['id', 'title']],
    ]);
    expect(
      diagnostics.map(({ table, column, message }) => `${table} ${column} ${message.split(': ').slice(1).join(': ')}`),
    ).toEqual([
      'post url unknown function: slug().',
      'slugs undefined no such function: slug.',
      'stale undefined no such table: main.gone.',
      'vectors undefined no such module: vec0.',
    ]);
  });

  it('keeps no value in the schema, which stays the same as ordinary rows come', async () => {
    const path = createDatabase('CREATE TABLE login (id INTEGER PRIMARY KEY, secret TEXT, at DATETIME)');
    const before = await read(path);
    runSql(path, "INSERT INTO login VALUES (1, 'hunter2', '2020-01-01 00:00:00')");

    expect(await read(path)).toEqual(before);
  });

  it('samples a table of 1,500 columns', async () => {
    const names = Array.from({ length: 1500 }, (_, at) => `c${at}`);
    const { tables } = await read(
      createDatabase(`CREATE TABLE wide (${names.join()}); INSERT INTO wide (c1499) VALUES (1.5)`),
    );

    expect(tables[0]!.columns.at(-1)).toMatchObject({ name: 'c1499', holds: 'float64' });
  });

  it('finds collations, expressions and checks whatever the names and comments say', async () => {
    const tricky = fc.array(
      fc.constantFrom(
        '(',
        ')',
        ',',
        '"',
        "'",
        '`',
        '[',
        '--',
        '/*',
        ' COLLATE RTRIM ',
        ' AUTOINCREMENT ',
        'check',
        'é',
        '\n',
      ),
      { minLength: 1, maxLength: 5 },
    );
    const path = createDatabase('');
    await fc.assert(
      fc.asyncProperty(tricky, async (parts) => {
        const name = quote(parts.join(''));
        const text = `'${parts.join('').replaceAll("'", "''")}'`;
        runSql(
          path,
          `DROP TABLE IF EXISTS t; CREATE TABLE t ( -- COLLATE RTRIM, (
          id INTEGER PRIMARY KEY /* AUTOINCREMENT ) */, ${name} TEXT DEFAULT ${text} COLLATE "NOCASE" CONSTRAINT ${name} CHECK (${name} <> ${text} COLLATE RTRIM),
          [twice] AS (${name} || ${text}) STORED)`,
        );

        const { columns, checks } = (await read(path)).tables[0]!;

        expect(columns.map(({ collation, generated, computed }) => [collation, generated, computed?.sql])).toEqual([
          [undefined, undefined, undefined],
          ['NOCASE', undefined, undefined],
          [undefined, undefined, `${name} || ${text}`],
        ]);
        expect(checks).toEqual([{ name: parts.join(''), sql: `${name} <> ${text} COLLATE RTRIM` }]);
      }),
      { seed: 1, numRuns: 60 },
    );
  });

  it('hands over the first rows as text', async () => {
    const connection = createDatabase(
      `CREATE TABLE "a""b" (n, b, t); INSERT INTO "a""b" VALUES (9007199254740993, x'00ff', NULL), (2, 2, 2)`,
    );
    const [table] = (await read(connection)).tables;

    const rows = await readRows(scratch(), { version: 1, provider: 'sqlite', connection }, quietRun, {
      table: table!,
      columns: ['n', 'b', 't'],
      limit: 1,
    });

    expect(rows).toEqual([['9007199254740993', '0x00FF', null]]);
  });

  it('takes an empty file for an empty database', async () => {
    const path = join(scratch(), 'empty.db');
    writeFileSync(path, '');

    expect(await tableNames(path)).toEqual([]);
  });
});

it('samples the rows of every table, on both sides of one that cannot be read', async () => {
  const tables = Array.from({ length: 120 }, (_, at) => `t${String(at).padStart(3, '0')}`);
  const hasRows = (at: number) => at % 7 === 0;
  const create = (name: string, at: number) =>
    `CREATE TABLE ${name} (n INTEGER); ${hasRows(at) ? `INSERT INTO ${name} VALUES (5000000000);` : ''}`;
  const path = createDatabase(tables.map(create).join(''));
  const database = new DatabaseSync(path, { defensive: false });
  database.exec(`PRAGMA writable_schema = ON;
    UPDATE sqlite_master SET rootpage = 0, sql = 'CREATE VIRTUAL TABLE t060 USING missing (n)' WHERE name = 't060'`);
  database.close();

  const found = (await read(path)).tables.map(({ unreadable, columns }) => unreadable ?? columns[0]!.holds);

  const expected = (at: number) => (at === 60 ? 'no such module: missing' : hasRows(at) ? 'int64' : undefined);
  expect(found).toEqual(tables.map((_, at) => expected(at)));
});

it('reads an index from its statement as the pragmas read it', async () => {
  const keys = [
    'a',
    'A,"b" , [c]',
    'a, a',
    '"1"',
    '1',
    'a DESC',
    'null',
    '"null"',
    'true',
    'a COLLATE NOCASE',
    'a + 1',
  ];
  const tables = ['(id INTEGER PRIMARY KEY,', '(id INT PRIMARY KEY,', '(id UNIQUE,'];
  const script = (more: (table: string) => string) =>
    tables
      .flatMap((start, shape) =>
        keys.map((key, at) => {
          const table = `t${shape}_${at}`;
          return `CREATE TABLE ${table} ${start} a, B, c, "1", "null", "true");
            create ${at % 2 ? 'unique' : ''} index if not exists ix_${table} on ${table.toUpperCase()} (${key}); ${more(table)}`;
        }),
      )
      .join('');
  const tablesOf = async (more: (table: string) => string) =>
    (await read(createDatabase(script(more)))).tables.map((table) => ({
      ...table,
      indexes: table.indexes.slice(0, 1),
    }));

  // A partial index leaves all of its table's to the pragmas.
  const fromPragmas = await tablesOf((table) => `CREATE INDEX z_${table} ON ${table} (a) WHERE a;`);
  expect(await tablesOf(() => '')).toEqual(fromPragmas);
  expect(fromPragmas[1]!.indexes).toMatchObject([{ columns: ['a', 'B', 'c'], unique: true }]);
});
