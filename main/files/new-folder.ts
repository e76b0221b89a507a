// Files that all go into a folder which does not exist yet need no lock and no journal: the folder is filled under another
// name, and one rename makes it appear whole.
import fs from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { checkWrites } from './boundary';
import { holdingInterrupt } from './hold-interrupt';
import { missingFolders } from './paths';
import { clearDeadMarks, markedName } from './run-marks';

/** The SDK compiles nothing in a folder whose name starts with a dot. */
const prefix = '.tablewright-new-';

/**
 * Gives false, having changed nothing, unless that is so and all goes well. `transact` can then try: it deals with a folder
 * that appeared meanwhile, and with one that Windows will not rename, and it names the cause of any other failure.
 */
export function writeAsNewFolder<File extends { path: string }>(
  files: readonly File[],
  contentOf: (file: File) => string | Uint8Array,
): boolean {
  const folder = files[0] && missingFolders([dirname(files[0].path)]).at(-1);
  const inside = `${folder}${sep}`;
  if (folder === undefined || !files.every(({ path }) => path.startsWith(inside))) return false;
  checkWrites(() => files.map(({ path }) => path));
  const staged = join(dirname(folder), markedName(prefix));
  return holdingInterrupt(() => {
    try {
      clearDeadMarks(dirname(folder), prefix);
      fs.mkdirSync(staged);
      for (const file of files) {
        const rest = file.path.slice(inside.length);
        const path = `${staged}${sep}${rest}`;
        if (rest.includes(sep)) fs.mkdirSync(dirname(path), { recursive: true });
        fs.writeFileSync(path, contentOf(file));
      }
      fs.renameSync(staged, folder);
      return true;
    } catch {
      if (fs.existsSync(staged)) fs.rmSync(staged, { recursive: true });
      return false;
    }
  });
}
