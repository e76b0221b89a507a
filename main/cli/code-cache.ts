// Compiling our own code is a third of a small run, and Node 20 has no cache for it.
import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  mkdirSync,
  openSync,
  readSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { basename, dirname, join } from 'node:path';
import { Script } from 'node:vm';
import { withUsualFlags } from './short-run';

type Wrapper = (exports: unknown, require: NodeJS.Require, module: NodeJS.Module, file: string, dir: string) => void;

/**
 * Loads the files in `chunks` from V8's bytecode, which the first successful run leaves in `cache`. Their names hold
 * their hashes, so an entry cannot go stale; V8 itself refuses one from another version.
 */
export function cacheCompiledCode(chunks: string, cache: string): void {
  const unsaved = new Map<string, Script>();
  // Deprecated, but Node 20 has no other hook for require.
  const loaders = createRequire(chunks).extensions;
  const loadPlainly = loaders['.js'];
  const load = (module: NodeJS.Module, filename: string): void => {
    if (dirname(filename) !== chunks) return void loadPlainly(module, filename);
    const path = join(cache, `${basename(filename)}.${process.arch}-${process.version}`);
    const source = read(filename, '(function (exports, require, module, __filename, __dirname) {', '\n})').toString();
    const cachedData = attempt(() => read(path));
    const script = new Script(source, { filename, cachedData });
    if (!cachedData || script.cachedDataRejected) unsaved.set(path, script);
    (script.runInThisContext() as Wrapper)(module.exports, createRequire(filename), module, filename, chunks);
  };
  loaders['.cjs'] = (module, filename): void => withUsualFlags(() => load(module, filename));
  process.on('exit', (code) => {
    if (code === 0 && unsaved.size > 0) withUsualFlags(() => attempt(() => save(cache, unsaved)));
  });
}

let scratch = Buffer.allocUnsafeSlow(1 << 20);

/** Holds until the next call. Memory that is touched for the first time costs more than the reading does. */
function read(path: string, before = '', after = ''): Buffer {
  const file = openSync(path, 'r');
  try {
    const end = before.length + fstatSync(file).size;
    if (end + after.length > scratch.length) scratch = Buffer.allocUnsafeSlow(end + after.length);
    for (let at = scratch.write(before), more = 1; at < end && more > 0; at += more)
      more = readSync(file, scratch, at, end - at, null);
    return scratch.subarray(0, end + scratch.write(after, end));
  } finally {
    closeSync(file);
  }
}

function save(cache: string, scripts: Map<string, Script>): void {
  mkdirSync(cache, { recursive: true });
  accessSync(cache, constants.W_OK);
  for (const [path, script] of scripts) {
    // V8 would crash on half an entry.
    writeFileSync(`${path}.${process.pid}`, script.createCachedData());
    renameSync(`${path}.${process.pid}`, path);
  }
}

/** A missing entry, a read-only installation or a full disk only costs time. */
function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
