// Decides, without touching anything, what each generated file means for the disk.
import { existsSync, statSync } from 'node:fs';
import { sortedBy } from '#shared/collections';
import type { Diagnostic } from '#shared/diagnostics';
import type { FileResult } from '#shared/results';
import { hashBytes } from '../files/hash';
import { relativePath, resolvePath } from '../files/paths';
import { decodeText, readIfExists } from '../files/text-file';
import type { Write } from '../files/transaction';
import { vacancyCheck } from '../files/vacancy';
import type { Manifest } from '../workspace/manifest-file';
import type { GeneratedFile } from './generated-file';
import { lineEndingsOf, withLineEndings, type LineEndings } from './line-endings';
import { isWriteOnceRecord, leftOverWarning, namespaceWarnings, overwriteError, writeOnceRecord } from './write-once';

export interface PlannedFile extends FileResult {
  content?: Buffer;
  /** The bytes that a conflict is about. */
  existing?: Buffer;
}

export interface Plan {
  files: PlannedFile[];
  manifest: Manifest;
  diagnostics: Diagnostic[];
}

const byteOrderMark = Buffer.from('\ufeff');

/** C# gets a byte-order mark, as from dotnet ef; many readers of JSON, YAML and scripts would trip over one. */
const takesMark = (path: string): boolean => /\.cs$/i.test(path);

/** The mark joins as bytes: in a string, it would make every character take two. */
function encode(text: string, hasMark: boolean): Buffer {
  const start = hasMark ? byteOrderMark.length : 0;
  const bytes = Buffer.allocUnsafe(start + Buffer.byteLength(text));
  if (hasMark) bytes.set(byteOrderMark);
  bytes.write(text, start);
  return bytes;
}

function newContent({ path, text }: GeneratedFile, endings: LineEndings): Buffer {
  return encode(withLineEndings(text, endings), takesMark(path));
}

/** For writing at once. Node writes a short string faster than it makes a buffer of it. */
export function passingContent(file: GeneratedFile, endings: LineEndings): string | Buffer {
  if (file.text.length > 50_000) return newContent(file, endings);
  return (takesMark(file.path) ? '\ufeff' : '') + withLineEndings(file.text, endings);
}

/** Blind to line endings, which a checkout may change. */
function hashText(text: string): string {
  return hashBytes(withLineEndings(text, 'lf'));
}

/** For a one-off run, where any file in the way is somebody else's. */
export function planScaffold(
  dir: string,
  files: readonly GeneratedFile[],
  endings: LineEndings,
): (FileResult & Write)[] {
  const isVacant = vacancyCheck();
  return files.map((file) => {
    const { path, writeOnce } = file;
    const content = newContent(file, endings);
    const existing = isVacant(path) ? undefined : readIfExists(path);
    const action = !existing ? 'create' : writeOnce || existing.equals(content) ? 'unchanged' : 'update';
    const conflict = existing && !writeOnce ? 'foreign' : undefined;
    return { path, relativePath: relativePath(dir, path), content, action, conflict };
  });
}

export function planGeneration(
  dir: string,
  files: readonly GeneratedFile[],
  previous: Manifest,
  endings: LineEndings,
): Plan {
  const unclaimed = new Map(Object.entries(previous.files));
  const hashes: [string, string][] = [];
  const diagnostics: Diagnostic[] = [];
  const planned = files.map((file): PlannedFile => {
    const key = relativePath(dir, file.path);
    const formerKey = unclaimed.has(key) ? key : sameFileInOtherCase(dir, key, unclaimed);
    const recorded = unclaimed.get(formerKey);
    const hash = hashText(file.text);
    unclaimed.delete(formerKey);
    const { path, writeOnce } = file;
    hashes.push([key, writeOnce ? writeOnceRecord(writeOnce) : hash]);
    if (!writeOnce) {
      if (isWriteOnceRecord(recorded) && existsSync(path)) throw overwriteError(key);
      return { path, relativePath: key, ...planFile(file, hash, recorded, endings) };
    }
    const own = { path, relativePath: key, writeOnce: true };
    const existing = readIfExists(path);
    if (!existing) return { ...own, action: 'create', content: newContent(file, endings) };
    const current = decodeText(existing) ?? '';
    // What we regenerated here until now, and nobody edited, is not yet the user's.
    if (hashText(current) === recorded) return { ...own, action: 'update', content: newContent(file, endings) };
    diagnostics.push(...namespaceWarnings(key, writeOnce, current));
    return { ...own, action: 'unchanged' };
  });

  for (const [key, hash] of unclaimed) {
    const path = resolvePath(dir, key);
    const existing = readIfExists(path);
    if (!existing) continue;
    if (isWriteOnceRecord(hash)) {
      hashes.push([key, hash]);
      diagnostics.push(leftOverWarning(key, hash));
    } else if (hashText(decodeText(existing) ?? '') === hash) {
      planned.push({ path, relativePath: key, action: 'delete' });
    } else {
      diagnostics.push({
        code: 'file-left-over',
        message: `${key} is no longer generated, but is kept because it was edited.`,
        remedy: 'Delete it once you have what you need from it.',
      });
    }
  }
  return { files: planned, manifest: { files: Object.fromEntries(sortedBy(hashes, ([key]) => key)) }, diagnostics };
}

function planFile(
  file: GeneratedFile,
  hash: string,
  recorded: string | undefined,
  endings: LineEndings,
): Omit<PlannedFile, 'path' | 'relativePath'> {
  const { path, text } = file;
  const existing = readIfExists(path);
  if (!existing) return { action: 'create', content: newContent(file, endings) };
  const current = decodeText(existing) ?? '';
  const currentHash = hashText(current);
  if (currentHash === hash) return { action: 'unchanged' };
  const content = encode(withLineEndings(text, lineEndingsOf(current)), existing[0] === 0xef);
  // What dotnet ef wrote from the same database differs only in the wording of its #warning.
  const withoutWarning = (code: string): string => hashText(code.replace(/^#warning .*/m, ''));
  if (currentHash === recorded || (recorded === undefined && withoutWarning(current) === withoutWarning(text))) {
    return { action: 'update', content };
  }
  return { action: 'update', content, existing, conflict: recorded === undefined ? 'foreign' : 'edited' };
}

/** Where the file system ignores case, a class renamed from `URL` to `Url` is still in the same file. */
function sameFileInOtherCase(dir: string, key: string, recorded: Map<string, string>): string {
  const identity = (name: string): bigint | undefined =>
    statSync(resolvePath(dir, name), { bigint: true, throwIfNoEntry: false })?.ino;
  const own = recorded.size > 0 ? identity(key) : undefined;
  if (own === undefined) return key;
  return (
    [...recorded.keys()].find((other) => other.toLowerCase() === key.toLowerCase() && identity(other) === own) ?? key
  );
}
