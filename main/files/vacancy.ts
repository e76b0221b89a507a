import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { errorCode } from './file-error';
import { lockPrefix } from './lock';

/**
 * Tells the paths that cannot exist because their folder is missing or holds only our locks. One look at a new output
 * folder saves one for each of thousands of files. The answers are those of the first time that a folder is asked about.
 */
export function vacancyCheck(): (path: string) => boolean {
  const folders = new Map<string, boolean>();
  return (path) => {
    const folder = dirname(path);
    let isVacant = folders.get(folder);
    if (isVacant === undefined) folders.set(folder, (isVacant = holdsNothing(folder)));
    return isVacant;
  };
}

function holdsNothing(folder: string): boolean {
  try {
    return readdirSync(folder).every((name) => name.startsWith(lockPrefix));
  } catch (error) {
    return errorCode(error) === 'ENOENT';
  }
}
