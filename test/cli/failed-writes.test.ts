import { chmodSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { succeed, tablewright } from '../support/cli';
import { csproj, readTree, scratch } from '../support/folders';
import { createDatabase, runSql } from '../support/sqlite';
import { withFault } from './with-fault';

let template: string;
let before: Record<string, string>;
let after: Record<string, string>;

function copy() {
  const dir = scratch();
  cpSync(template, dir, { recursive: true });
  return dir;
}

const generateWith = (dir: string, fault: string) => withFault(dir, ['generate'], fault);

// The pending run creates a file, changes one, deletes one, and updates the manifest.
beforeAll(async () => {
  template = scratch({ 'App.csproj': csproj(), 'Models/Mine.cs': '// mine' });
  const database = createDatabase('CREATE TABLE old (Id INTEGER PRIMARY KEY)', join(template, 'a.db'));
  await succeed(tablewright(template, ['init', 'a.db', 'sqlite', '-o', 'Models']));
  await succeed(tablewright(template, ['generate']));
  runSql(database, 'DROP TABLE old; CREATE TABLE young (Id INTEGER PRIMARY KEY)');
  await succeed(tablewright(template, ['pull']));
  before = readTree(template);
  const done = copy();
  await succeed(tablewright(done, ['generate']));
  after = readTree(done);
});

describe('a write that cannot finish', () => {
  it('leaves no half file when killed at any step, and the next run recovers', async () => {
    let step = 1;
    for (; ; step++) {
      const dir = copy();
      if ((await generateWith(dir, `kill:${step}`)).status === 0) break;

      const left = readTree(dir);
      for (const name of Object.keys({ ...before, ...after }))
        expect([before[name], after[name]], `${name} at step ${step}`).toContain(left[name]);
      await succeed(tablewright(dir, ['generate']));
      expect(readTree(dir), `after step ${step}`).toEqual(after);
    }
    expect(step).toBeGreaterThan(12);
  });

  it('keeps an edit that was made between the kill and the next run', async () => {
    for (const step of [9, 11, 12]) {
      const dir = copy();
      await generateWith(dir, `kill:${step}`);
      writeFileSync(join(dir, 'Models', 'AContext.cs'), '// edited');

      expect(await tablewright(dir, ['generate'])).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('edited by hand'),
      });
      expect(readTree(dir)['Models/AContext.cs']).toBe('// edited');
    }
  });

  it('changes nothing when the disk fills at any step', async () => {
    let step = 1;
    for (; ; step++) {
      const dir = copy();
      const { status, stderr } = await generateWith(dir, `ENOSPC:${step}`);
      if (status === 0) break;

      expect(stderr).toContain('the disk is full');
      expect(readTree(dir), `at step ${step}`).toEqual(before);
    }
    expect(step).toBeGreaterThan(4);
  });

  it('changes nothing when one file is read-only', async () => {
    const dir = copy();
    chmodSync(join(dir, 'Models', 'AContext.cs'), 0o444);

    expect(await tablewright(dir, ['generate', '--force'])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/AContext\.cs: it is read-only/),
    });
    expect(readTree(dir)).toEqual(before);
  });

  it('lets runs at the same moment take turns', async () => {
    const dir = copy();

    const runs = await Promise.all(Array.from({ length: 4 }, () => succeed(tablewright(dir, ['generate']))));

    expect(runs.filter(({ stdout }) => stdout.includes('created'))).toHaveLength(1);
    expect(readTree(dir)).toEqual(after);
  });
});
