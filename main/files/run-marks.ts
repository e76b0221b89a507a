// Names that say which run made a file or a folder, so that what a killed run left can be told from what a live one uses.
import { readdirSync, rmSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { errorCode } from './file-error';

const host = (): string => `@${encodeURIComponent(hostname())}`;

export function markedName(prefix: string): string {
  return `${prefix}${process.pid}-${Math.random().toString(36).slice(2)}${host()}`;
}

/** Deletes those of dead runs, and gives the names of the rest. A run on another computer counts as alive. */
export function clearDeadMarks(folder: string, prefix: string): string[] {
  return readdirSync(folder).filter((name) => {
    if (!name.startsWith(prefix)) return false;
    if (!name.endsWith(host()) || isAlive(parseInt(name.slice(prefix.length)))) return true;
    rmSync(join(folder, name), { recursive: true, force: true });
    return false;
  });
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}
