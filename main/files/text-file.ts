// The one place where bytes become text.
import { readFileSync, statSync } from 'node:fs';
import { UserError } from '#shared/errors';
import { errorCode, fileError } from './file-error';
import { limits, megabyte } from './limits';

export function readIfExists(path: string): Buffer | undefined {
  try {
    // Asking first is much cheaper than an exception for each new file.
    return statSync(path, { throwIfNoEntry: false }) && readFileSync(path);
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(errorCode(error) ?? '')) return undefined;
    throw fileError('read', path, error);
  }
}

/** The bytes of a file that must be there. Its size is checked first, and a device or a pipe has none to check. */
export function readInput(path: string, mostBytes = limits.textBytes): Buffer {
  try {
    const stats = statSync(path);
    if (!stats.isFile() && !stats.isDirectory())
      throw new UserError('cannot-read', `Cannot read ${path}: it is not a regular file.`, 'Check the path.');
    if (stats.size <= mostBytes) return readFileSync(path);
  } catch (error) {
    throw fileError('read', path, error);
  }
  throw new UserError(
    'too-large',
    `${path} is larger than ${mostBytes / megabyte} MB.`,
    'Check that it is the right file.',
  );
}

function encodingOf(bytes: Buffer): string {
  // Without a byte-order mark, the zero half of a first ASCII character gives UTF-16 away.
  if ((bytes[0] === 0xff && bytes[1] === 0xfe) || (bytes[0] !== 0 && bytes[1] === 0)) return 'utf-16le';
  if ((bytes[0] === 0xfe && bytes[1] === 0xff) || (bytes[0] === 0 && bytes[1] !== 0)) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["']([\w-]+)/i.exec(bytes.toString('latin1', 0, 200))?.[1];
  return declared === undefined || /^utf/i.test(declared) ? 'utf-8' : declared;
}

/** Without its byte-order mark, which some tools double; nothing for bytes that are not text in a known encoding. */
export function decodeText(bytes: Buffer): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes).replace(/^\ufeff+/, '');
  } catch {
    return undefined;
  }
}

export function readTextFile(path: string, mostBytes?: number): string {
  const bytes = readInput(path, mostBytes);
  const text = decodeText(bytes);
  // NUL decodes, but marks a binary file, or UTF-32 taken for UTF-16.
  if (text?.slice(0, 64).includes('\0'))
    throw new UserError(
      'bad-encoding',
      `${path} is not text in UTF-8 or UTF-16.`,
      'Check the path, or save it as UTF-8.',
    );
  if (text !== undefined) return text.includes('\n') ? text : text.replaceAll('\r', '\n');
  const line = bytes.toString().split('\ufffd', 1)[0]!.split('\n').length;
  throw new UserError('bad-encoding', `${path}:${line}: the file is neither UTF-8 nor UTF-16.`, 'Save it as UTF-8.');
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

export function refuseConflictMarks(path: string, text: string, remedy: string): void {
  const conflict = /^(<{7}|>{7})( |\r?$)/m.exec(text);
  if (conflict)
    throw new UserError(
      'merge-conflict',
      `${path}:${lineAt(text, conflict.index)}: the file has merge-conflict marks.`,
      remedy,
    );
}
