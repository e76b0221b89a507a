// scaffold writes a folder that does not exist yet by another way than the one that failed-writes.test.ts covers.
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { writeAsNewFolder } from '#main/files/new-folder';
import { succeed, tablewright } from '../support/cli';
import { csproj, readTree, scratch, writeTree } from '../support/folders';
import { createDatabase } from '../support/sqlite';
import { withFault } from './with-fault';

const args = ['scaffold', 'a.db', 'sqlite', '-o', 'Data/Models', '--context-dir', 'Data'];
let database: Buffer;
let whole: Record<string, string>;

const project = () => scratch({ 'App.csproj': csproj(), 'a.db': database });
const scaffoldWith = (dir: string, fault: string) => withFault(dir, args, fault);

// Into folders that exist, and so by the other way.
beforeAll(async () => {
  database = readFileSync(createDatabase('CREATE TABLE "größe" (id INTEGER PRIMARY KEY); CREATE TABLE b (id)'));
  const dir = project();
  mkdirSync(join(dir, 'Data', 'Models'), { recursive: true });
  await succeed(tablewright(dir, args));
  whole = readTree(dir);
});

describe('scaffold into a new folder', () => {
  it('leaves all of it or none when killed at any step, and the next run clears up', async () => {
    let step = 1;
    for (; ; step++) {
      const dir = project();
      const { status } = await scaffoldWith(dir, `kill:${step}`);
      if (status !== 0) {
        expect(existsSync(join(dir, 'Data')), `at step ${step}`).toBe(false);
        await succeed(tablewright(dir, args));
      }
      expect(readTree(dir), `after step ${step}`).toEqual(whole);
      expect(readdirSync(dir).sort()).toEqual(['App.csproj', 'Data', 'a.db']);
      if (status === 0) break;
    }
    expect(step).toBeGreaterThan(5);
  });

  it('leaves nothing when the disk fills at any step', async () => {
    let step = 1;
    for (; ; step++) {
      const dir = project();
      const { status, stderr } = await scaffoldWith(dir, `ENOSPC:${step}`);
      if (status === 0) break;

      expect(stderr).toContain('the disk is full');
      expect(readdirSync(dir).sort(), `at step ${step}`).toEqual(['App.csproj', 'a.db']);
    }
    expect(step).toBeGreaterThan(4);
  });

  it('lets one of several runs at the same moment have it', async () => {
    const dir = project();

    const runs = await Promise.all(Array.from({ length: 4 }, () => tablewright(dir, args)));

    expect(runs.map(({ status }) => status).sort()).toEqual([0, 1, 1, 1]);
    expect(runs.filter(({ stderr }) => stderr.includes('exist already'))).toHaveLength(3);
    expect(readTree(dir)).toEqual(whole);
  });

  it('gives way to a folder that appears meanwhile', () => {
    const dir = scratch();
    const contentOf = () => (writeTree(dir, { 'Models/A.cs': '// mine' }), '// generated');

    expect(writeAsNewFolder([{ path: join(dir, 'Models', 'A.cs') }], contentOf)).toBe(false);
    expect(readTree(dir)).toEqual({ 'Models/A.cs': '// mine' });
  });

  it.skipIf(process.platform === 'win32')('does not replace a link that leads nowhere', async () => {
    const dir = project();
    symlinkSync('gone', join(dir, 'Data'));

    expect(await tablewright(dir, args)).toMatchObject({ status: 1, stderr: expect.stringContaining('Cannot write') });
    expect(readdirSync(dir, { withFileTypes: true }).filter((entry) => entry.isDirectory())).toEqual([]);
  });
});
