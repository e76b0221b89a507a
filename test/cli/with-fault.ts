import { join } from 'node:path';
import { cliPath } from '../../scripts/paths';
import { execute } from '../support/cli';

/** Runs the built command line with one of the faults of fault.cjs. */
export const withFault = (dir: string, args: string[], fault: string) =>
  execute(process.execPath, ['-r', join(import.meta.dirname, 'fault.cjs'), cliPath, ...args], dir, { FAULT: fault });
