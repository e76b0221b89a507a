import {
  closeSync,
  constants,
  copyFileSync,
  existsSync,
  mkdtempSync,
  openSync,
  readSync,
  realpathSync,
  rm,
  statSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { DatabaseSync, type DatabaseSyncInstance, type StatementSyncInstance } from '@photostructure/sqlite';
import { messageOf, UserError } from '#shared/errors';
import { fileError } from '../../files/file-error';
import { locatePath } from '../../files/paths';
import type { SourceRequest } from '../source';

export type Database = DatabaseSyncInstance;

const magic = 'SQLite format 3\0';
const lockWaitMs = 5000;

export function prepareForArrays(database: Database, sql: string): StatementSyncInstance {
  const statement = database.prepare(sql);
  statement.setReturnArrays(true);
  return statement;
}

export function databasePath({ settings, baseDir }: SourceRequest): string {
  const given = settings['Data Source'] ?? '';
  if (given === '' || /^(file:)?:memory:|[?&]mode=memory/.test(given) || settings.Mode?.toLowerCase() === 'memory') {
    throw new UserError('no-database', 'The connection names no database file.', 'Give the path of a SQLite file.');
  }
  const uriPath = /^file:(?:\/\/[^/]*)?(?:\/(?=[a-z]:))?([^?#]*)/i.exec(given)?.[1];
  const path =
    uriPath?.replace(/(%[\da-f]{2})+/gi, (run) => Buffer.from(run.replaceAll('%', ''), 'hex').toString()) ?? given;
  return locatePath(baseDir, path.replace(/^\|DataDirectory\|[\\/]?/i, ''));
}

/**
 * Runs `work` on one consistent, read-only view of the database, and leaves no file beside it. Even a read-only
 * connection would create the -wal and -shm files of a WAL database that nobody has open.
 */
export async function withDatabase<T>(path: string, work: (database: Database) => Promise<T>): Promise<T> {
  const usesWal = readHeader(path)[19] === 2;
  const real = realpathSync(path);
  if (usesWal && !existsSync(`${real}-wal`)) {
    const { mtimeMs } = statSync(real);
    const undisturbed = (): boolean => !existsSync(`${real}-wal`) && statSync(real).mtimeMs === mtimeMs;
    // "immutable" takes no lock, so its answer counts only if no writer turned up meanwhile.
    const [outcome] = await Promise.allSettled([run(path, `${uriOf(real)}?immutable=1`, work)]);
    if (undisturbed()) return outcome.status === 'fulfilled' ? outcome.value : Promise.reject(outcome.reason as Error);
  } else if (usesWal && !existsSync(`${real}-shm`)) {
    return runOnCopy(path, real, work);
  }
  return run(path, real, work);
}

/** SQLite refuses a host in a URI, so a UNC path keeps its server in the path. */
function uriOf(path: string): string {
  const { host, pathname } = pathToFileURL(path);
  return `file://${host && `//${host}`}${pathname}`;
}

/** For a log that was copied or left behind without its index, which SQLite has to rebuild in a new file. */
async function runOnCopy<T>(path: string, real: string, work: (database: Database) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(join(tmpdir(), 'tablewright-'));
  try {
    for (const suffix of ['', '-wal'])
      copyFileSync(real + suffix, join(folder, `db${suffix}`), constants.COPYFILE_FICLONE);
    return await run(path, join(folder, 'db'), work);
  } finally {
    // Windows refuses while the driver still has the copy open; it then stays among the temporary files.
    await new Promise((done) => rm(folder, { recursive: true, force: true }, done));
  }
}

async function run<T>(path: string, location: string, work: (database: Database) => Promise<T>): Promise<T> {
  let database: Database | undefined;
  try {
    database = new DatabaseSync(location, { readOnly: true, timeout: lockWaitMs });
    database.exec('BEGIN');
    return await work(database);
  } catch (error) {
    throw explain(path, error);
  } finally {
    // The driver puts off closing until its statements are collected, and the lock must not wait for that.
    if (database?.isTransaction) database.exec('ROLLBACK');
    database?.close();
  }
}

function readHeader(path: string): Buffer {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats?.isFile()) {
      const cause = stats ? `${path} is not a file.` : `There is no file at ${path}.`;
      throw new UserError('no-database', cause, 'Check the path of the SQLite database.');
    }
    const header = Buffer.alloc(100);
    const file = openSync(path, 'r');
    readSync(file, header);
    closeSync(file);
    // SQLite takes an empty file for an empty database.
    if (stats.size > 0 && header.toString('latin1', 0, magic.length) !== magic) throw notADatabase(path);
    return header;
  } catch (error) {
    throw fileError('read', path, error);
  }
}

function notADatabase(path: string): UserError {
  return new UserError(
    'not-a-database',
    `${path} is not a SQLite database, or it is encrypted.`,
    'Choose the database file itself, not a script or an archive. For an encrypted one, use a decrypted copy.',
  );
}

/** Whether an error is about the whole file, and not just about the table or view that was being read. */
export function isFatal(error: unknown): boolean {
  return /database is locked|disk image is malformed|malformed database schema|disk I\/O error|not a database/.test(
    messageOf(error),
  );
}

function explain(path: string, error: unknown): unknown {
  const message = messageOf(error);
  if (message.includes('not a database')) return notADatabase(path);
  if (message.includes('database is locked')) {
    return new UserError(
      'database-locked',
      `${path} is locked by another program.`,
      'Let it finish or close it, then try again.',
    );
  }
  if (message.includes('malformed')) {
    return new UserError(
      'database-damaged',
      `${path} is damaged or cut off.`,
      'Use a backup, or repair it with the sqlite3 shell\'s ".recover".',
    );
  }
  if (/unable to open|readonly database|disk I\/O error/.test(message)) {
    return new UserError(
      'database-unavailable',
      `${path} cannot be opened for reading: ${message}.`,
      'Check its permissions. If a program crashed while writing to it, open it once with that program.',
    );
  }
  return error;
}
