import fs from 'node:fs';
import { dirname } from 'node:path';
import { fileError } from './file-error';
import { hashBytes } from './hash';
import { holdingInterrupt } from './hold-interrupt';
import {
  begin,
  checkJournal,
  commit,
  kept,
  recover,
  removeEmptyFolders,
  rollBack,
  staged,
  tidy,
  type Journal,
} from './journal';
import { lockFolder } from './lock';
import { missingFolders } from './paths';
import { vacancyCheck } from './vacancy';

export interface Write {
  path: string;
  /** Nothing deletes the file. */
  content?: string | Uint8Array;
}

/**
 * Writes all the files or none. `decide` looks at the disk and says what to write; it runs while `root` is locked and
 * after a killed run has been undone, so that what it saw still holds.
 */
export async function transact<T>(root: string, decide: () => { writes: Write[]; result: T }): Promise<T> {
  const created = missingFolders([root]);
  attempt(root, () => fs.mkdirSync(root, { recursive: true }));
  const release = await lockFolder(root);
  return holdingInterrupt(() => {
    try {
      attempt(root, () => recover(root));
      const { writes, result } = decide();
      if (writes.length > 0) writeAll(root, writes);
      return result;
    } finally {
      release();
      removeEmptyFolders(created);
    }
  });
}

export function writeFiles(root: string, writes: Write[]): Promise<void> {
  return transact(root, () => ({ writes, result: undefined }));
}

interface Step extends Write {
  /** Of the file that is there now. */
  mode?: number;
}

function writeAll(root: string, writes: readonly Write[]): void {
  const isVacant = vacancyCheck();
  const steps = writes
    .map(encoded)
    .map((write): Step => (isVacant(write.path) ? write : attempt(write.path, () => inspect(write))));
  const journal: Journal = {
    files: steps.map(({ path, content, mode }) => ({
      path,
      existed: mode !== undefined,
      hash: content === undefined ? undefined : hashBytes(content),
    })),
    folders: missingFolders(steps.map(({ path }) => dirname(path))),
  };
  checkJournal(root, journal);
  try {
    attempt(root, () => begin(root, journal));
    for (const folder of journal.folders) attempt(folder, () => fs.mkdirSync(folder, { recursive: true }));
    for (const step of steps) attempt(step.path, () => stage(step));
    for (const step of steps) attempt(step.path, () => swap(step));
    attempt(root, () => commit(root));
  } catch (error) {
    rollBack(root, journal);
    throw error;
  }
  tidy(root, journal);
}

/** Once, for both the hash and the file. */
function encoded({ path, content }: Write): Write {
  return { path, content: typeof content === 'string' ? Buffer.from(content) : content };
}

function inspect({ path, content }: Write): Step {
  const link = fs.lstatSync(path, { throwIfNoEntry: false });
  if (!link) return { path, content };
  const target = link.isSymbolicLink() && content !== undefined ? fs.realpathSync(path) : path;
  const stats = fs.statSync(target);
  if (stats.isDirectory()) throw fileError('write', path, { code: 'EISDIR' });
  // Renaming would replace a read-only file without complaint.
  if (!(stats.mode & 0o200)) throw fileError('write', path, { code: 'EACCES' });
  return { path: target, content, mode: stats.mode };
}

function stage({ path, content, mode }: Step): void {
  if (content === undefined) return;
  fs.writeFileSync(staged(path), content, { mode });
  if (mode === undefined) return;
  // The old file keeps its name until the new one takes it, so that it is never missing.
  fs.rmSync(kept(path), { force: true });
  try {
    fs.linkSync(path, kept(path));
  } catch {
    fs.copyFileSync(path, kept(path));
  }
}

function swap({ path, content, mode }: Step): void {
  if (content !== undefined) fs.renameSync(staged(path), path);
  else if (mode !== undefined) fs.renameSync(path, kept(path));
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw fileError('write', path, error);
  }
}
