// V8 is tuned for programs that run for minutes. In one that ends within a second, its optimizing compiler delivers too
// late to repay what it takes from the main thread, and a growing young generation is all memory touched for the first time.
import { setFlagsFromString } from 'node:v8';

const flags = {
  short: '--no-turbofan --semi-space-growth-factor=1',
  usual: '--turbofan --semi-space-growth-factor=2',
};
/** Those of Node 20 to 26, where the flags are known to exist. V8 complains of one that does not. */
const [oldestV8, newestV8] = [11, 14];
const shortMs = 1000;

let isShort = false;

/** Until the run turns out to be a long one. */
export function expectShortRun(): void {
  const v8 = parseInt(process.versions.v8);
  // Electron freezes the flags.
  if (v8 < oldestV8 || v8 > newestV8 || process.versions.electron) return;
  use(true);
  setTimeout(() => use(false), shortMs).unref();
}

/** V8 takes bytecode, Node's own too, only under the flags that it was made with. */
export function withUsualFlags<T>(work: () => T): T {
  if (!isShort) return work();
  use(false);
  try {
    return work();
  } finally {
    use(true);
  }
}

function use(short: boolean): void {
  isShort = short;
  setFlagsFromString(short ? flags.short : flags.usual);
}
