import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { cliPath, root } from '../../scripts/paths';
import { execute, succeed } from '../support/cli';
import { csproj, scratch } from '../support/folders';
import { createDatabase } from '../support/sqlite';

/** Without its bytecode, and inside the checkout, where it finds the drivers. */
function copyOfBuild() {
  mkdirSync(join(root, '.cache'), { recursive: true });
  const copy = mkdtempSync(join(root, '.cache', 'cli-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  cpSync(dirname(cliPath), copy, { recursive: true, filter: (path) => !path.endsWith('compiled') });
  return copy;
}

it('keeps its bytecode, replaces an entry that V8 refuses, and runs where it can keep none', async () => {
  const copy = copyOfBuild();
  const cache = join(copy, 'compiled');
  const help = async () => (await succeed(execute(process.execPath, [join(copy, 'cli.cjs'), '--help'], copy))).stdout;
  const usage = await help();
  const entry = join(cache, readdirSync(cache)[0]!);
  const saved = readFileSync(entry);

  expect([await help(), readFileSync(entry).equals(saved)]).toEqual([usage, true]);
  writeFileSync(entry, 'from another Node');
  expect([await help(), readFileSync(entry).length > 100]).toEqual([usage, true]);
  rmSync(cache, { recursive: true });
  writeFileSync(cache, '');
  expect(await help()).toBe(usage);
  expect(usage).toContain('scaffold');
});

it('shares its bytecode between scaffold, which changes the flags of V8, and the other commands', async () => {
  const copy = copyOfBuild();
  const cache = join(copy, 'compiled');
  const run = async (...args: string[]) => {
    const dir = scratch({ 'App.csproj': csproj() });
    const { stderr } = await succeed(execute(process.execPath, [join(copy, 'cli.cjs'), ...args], dir));
    expect(stderr).not.toMatch(/flag/i);
    // An entry that V8 refuses is replaced by a new file.
    return readdirSync(cache).map((name) => [name, statSync(join(cache, name)).mtimeMs]);
  };
  const scaffold = ['scaffold', createDatabase('CREATE TABLE t (id)'), 'sqlite'];
  const entries = await run(...scaffold);

  expect(await run(...scaffold)).toEqual(entries);
  expect(await run('--help')).toEqual(entries);
});
