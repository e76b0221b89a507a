import { expect, it } from 'vitest';
import type { Schema } from '#shared/schema/schema';
import { generateCode, readSchema } from '../../support/pipeline';
import { suite } from '../../support/requirements';
import { useServer } from './harness';
import { postgresServer } from './server';

suite("PostgreSQL's catalog", [postgresServer()], () => {
  const server = useServer();
  const read = async (script: string, more = '') =>
    readSchema('postgres', (await server.createDatabase(script)).connection + more);
  const table = (schema: Schema, name: string) => schema.tables.find((each) => each.name === name)!;

  it('keeps the order of columns whatever the plan, with each fact on its own column', async () => {
    // Each change moves the column's row to the end of pg_attribute.
    const schema = await read(
      `CREATE TABLE t (a int, gone int, b text COLLATE "C", c int, d int GENERATED ALWAYS AS (c * 2) STORED);
      ALTER TABLE t DROP gone; ALTER TABLE t ALTER c SET DEFAULT 1 + 2; ALTER TABLE t ALTER a SET NOT NULL;
      COMMENT ON COLUMN t.c IS 'third'; COMMENT ON TABLE t IS 'whole'; CREATE INDEX ix ON t (c DESC, a)`,
      ';Options=-c enable_indexscan=off -c enable_bitmapscan=off',
    );

    expect(table(schema, 't')).toMatchObject({
      comment: 'whole',
      columns: [
        { name: 'a', nullable: false },
        { name: 'b', collation: 'C' },
        { name: 'c', default: '(1 + 2)', comment: 'third' },
        { name: 'd', computed: { sql: '(c * 2)' } },
      ],
      indexes: [{ columns: ['c', 'a'], descending: [true, false] }],
    });
  });

  it('names what a foreign key refers to in a table that is not read', async () => {
    const schema = await read(`CREATE TABLE "__EFMigrationsHistory" (x int, y int, PRIMARY KEY (x, y));
      CREATE TABLE t (a int, b int, FOREIGN KEY (a, b) REFERENCES "__EFMigrationsHistory" (y, x))`);

    expect(schema.tables).toMatchObject([
      { foreignKeys: [{ references: { schema: 'public', name: '__EFMigrationsHistory', columns: ['y', 'x'] } }] },
    ]);
  });

  it('reads a database with no table, and a table with no column', async () => {
    expect((await read('SELECT')).tables).toEqual([]);
    expect((await read('CREATE TABLE t ()')).tables).toMatchObject([{ name: 't', columns: [] }]);
  });

  it('sees that an owner has given up reading its own table', async () => {
    const database = await server.createDatabase(`CREATE ROLE keeper LOGIN PASSWORD 'keeper-secret';
      CREATE TABLE open (a int); CREATE TABLE shut (a int); CREATE TABLE others (a int);
      ALTER TABLE open OWNER TO keeper; ALTER TABLE shut OWNER TO keeper; REVOKE SELECT ON shut FROM keeper`);

    const { warnings } = await readSchema('postgres', `${database.connection};Username=keeper;Password=keeper-secret`);

    expect(warnings.map((warning) => warning.table)).toEqual(['public.others', 'public.shut']);
  });

  it('generates from a snapshot whose partitions go round in a circle', async () => {
    const schema = await read('CREATE TABLE a (id int); CREATE TABLE b (id int); CREATE TABLE c (id int)');
    for (const [name, parent] of ['ab', 'bc', 'cb'])
      table(schema, name!).traits = { partitionOf: { schema: 'public', name: parent } };

    expect(generateCode(schema, 'Host=a', {}, { include: ['public.a'] }).files).toHaveProperty(['A.cs']);
  });
});
