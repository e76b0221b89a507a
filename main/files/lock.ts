import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UserError } from '#shared/errors';
import { errorCode, fileError } from './file-error';

export const lockPrefix = '.tablewright-lock-';
const patienceMs = 15_000;

/**
 * Keeps other runs out of a folder until the returned function is called. Each run announces itself with a file of
 * its own and then looks for others, so clearing away a dead run's file can never take a lock from a live one.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const name = `${lockPrefix}${process.pid}-${Math.random().toString(36).slice(2)}@${encodeURIComponent(hostname())}`;
  const release = (): void => {
    if (existsSync(join(folder, name))) rmSync(join(folder, name));
  };
  for (const deadline = Date.now() + patienceMs; ;) {
    try {
      writeFileSync(join(folder, name), '');
    } catch (error) {
      release();
      throw fileError('write', folder, error);
    }
    const rival = readdirSync(folder).find(
      (other) => other.startsWith(lockPrefix) && other !== name && !clearIfDead(folder, other),
    );
    if (rival === undefined) return release;
    release();
    if (Date.now() > deadline) {
      throw new UserError(
        'busy',
        `Another Tablewright is writing to ${folder}.`,
        `Wait for it. If none is running, delete ${rival} there.`,
      );
    }
    await setTimeout(20 + Math.random() * 80);
  }
}

function clearIfDead(folder: string, name: string): boolean {
  if (!name.endsWith(`@${encodeURIComponent(hostname())}`)) return false;
  try {
    process.kill(parseInt(name.slice(lockPrefix.length)), 0);
    return false;
  } catch (error) {
    if (errorCode(error) === 'EPERM') return false;
    rmSync(join(folder, name), { force: true });
    return true;
  }
}
