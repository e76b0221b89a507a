import { existsSync, readdirSync, statSync, type Stats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UserError } from '#shared/errors';
import { foldName } from '#shared/fold-name';

/** Takes backslashes on every system, since projects travel between them. */
export function resolvePath(base: string, path: string): string {
  return resolve(base, path.replaceAll('\\', '/'));
}

/** For something to read. If the path does not exist but does in another letter case, as Windows would find it, that. */
export function locatePath(base: string, given = ''): string {
  // Stricter than most file systems, because in JSON this is how "Data\new" or "..\tables" arrives.
  if (/\p{Cc}/u.test(given)) {
    throw new UserError(
      'bad-path',
      `The path ${JSON.stringify(given)} has a control character in it.`,
      'In JSON, write a backslash as \\\\, or use / in paths.',
    );
  }
  const path = resolvePath(base, given);
  const locate = (each: string): string | undefined => {
    if (existsSync(each)) return each;
    const folder = dirname(each) === each ? undefined : locate(dirname(each));
    return folder && findFile(folder, basename(each));
  };
  return process.platform === 'win32' || path.length > 4096 ? path : (locate(path) ?? path);
}

/** With forward slashes, as paths are stored. */
export function relativePath(from: string, to: string): string {
  // Most are plainly inside, and relative() is slow enough to show with thousands of files.
  const rest = to.startsWith(from + sep) ? to.slice(from.length + 1) : '.';
  if (/^\w[\w.]*([/\\]\w[\w.]*)*$/.test(rest)) return sep === '/' ? rest : rest.replaceAll(sep, '/');
  return relative(from, to).replaceAll(sep, '/');
}

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

export function isFolder(path: string): boolean {
  return statsOf(path)?.isDirectory() ?? false;
}

export function isFile(path: string): boolean {
  return statsOf(path)?.isFile() ?? false;
}

/** The folder and each one above it. */
export function* foldersUpFrom(start: string): Generator<string> {
  for (let folder = resolve(start); ; folder = dirname(folder)) {
    yield folder;
    if (dirname(folder) === folder) return;
  }
}

/** Those that would have to be made for these to exist, innermost first. */
export function missingFolders(folders: readonly string[]): string[] {
  const missing = new Set<string>();
  for (const start of new Set(folders)) {
    for (const folder of foldersUpFrom(start)) {
      if (existsSync(folder)) break;
      missing.add(folder);
    }
  }
  return [...missing].sort((a, b) => b.length - a.length);
}

/** Sorted; none for a folder that is missing or closed to us. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

/** In any letter case, as on the systems where most projects are made. */
export function findFile(folder: string, name: string): string | undefined {
  const names = namesIn(folder);
  const found = names.includes(name) ? name : names.find((other) => foldName(other) === foldName(name));
  return found && join(folder, found);
}

export function findUpward(start: string, name: string): string | undefined {
  for (const folder of foldersUpFrom(start)) {
    const found = findFile(folder, name);
    if (found) return found;
  }
  return undefined;
}

/** The top of the git repository that a folder is in, or else the folder itself. */
export function repositoryRoot(folder: string): string {
  return [...foldersUpFrom(folder)].find((each) => namesIn(each).includes('.git')) ?? folder;
}
