import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UserError } from '#shared/errors';
import { fileError } from './file-error';
import { clearDeadMarks, markedName } from './run-marks';

export const lockPrefix = '.tablewright-lock-';
const patienceMs = 15_000;

/**
 * Keeps other runs out of a folder until the returned function is called. Each run announces itself with a file of
 * its own and then looks for others, so clearing away a dead run's file can never take a lock from a live one.
 */
export async function lockFolder(folder: string): Promise<() => void> {
  const name = markedName(lockPrefix);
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
    const rival = clearDeadMarks(folder, lockPrefix).find((other) => other !== name);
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
