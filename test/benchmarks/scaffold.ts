// Whole processes of tablewright scaffold and dotnet ef dbcontext scaffold, in turns. --slow adds a row that takes the
// latter many minutes.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { execute, succeed, tablewright } from '../support/cli';
import { hostProject, withoutWarningText } from '../support/dotnet-ef';
import { readTree } from '../support/folders';
import { chinook, generated, withEngine, type Engine } from './databases';
import { inScratch, median, report, seconds, timed } from './measure';

const host = await hostProject();
const output = join(host, 'Timed');

async function run(start: () => ReturnType<typeof execute>) {
  rmSync(output, { recursive: true, force: true });
  const time = await timed(() => succeed(start()));
  const files = withoutWarningText(readTree(output));
  rmSync(output, { recursive: true });
  return { time, files };
}

async function race(engine: Engine, name: string, scripts: string[] | undefined, target: number, rounds = 9) {
  if (!scripts) return console.log(`  Skipped ${name}: set TABLEWRIGHT_REFERENCE.`);
  const args = ['scaffold', await engine.create(scripts), engine.provider, '--output-dir', 'Timed', '--no-build'];
  const times = { theirs: [] as number[], ours: [] as number[] };
  for (let round = 0; round < rounds; round++) {
    const theirs = await run(() => execute(join(host, 'tools', 'dotnet-ef'), ['dbcontext', ...args], host));
    const ours = await run(() => tablewright(host, [...args, '--keep-password']));
    if (!isDeepStrictEqual(ours.files, theirs.files)) throw new Error(`The tools wrote different code for ${name}.`);
    times.theirs.push(theirs.time);
    times.ours.push(ours.time);
  }
  const [theirs, ours] = [median(times.theirs), median(times.ours)];
  // Of each round, since the two runs of one meet the machine at nearly the same speed.
  const ratios = times.theirs.map((time, round) => time / times.ours[round]!);
  const range = [Math.min(...ratios), Math.max(...ratios)].map((ratio) => ratio.toFixed(1)).join(' to ');
  const figure = `${seconds(ours)} against ${seconds(theirs)}: ${median(ratios).toFixed(1)}× (${range}; target ${target}×)`;
  report(`${name} on ${engine.label}`, figure, median(ratios) >= target);
}

await inScratch(async () => {
  for (const id of ['sqlite', 'postgres'] as const) {
    await withEngine(id, async (engine) => {
      await race(engine, 'Chinook', chinook(id), 10);
      await race(engine, '2,000 tables', generated(2000), 8);
    });
  }
  await withEngine('mysql', async (engine) => {
    await race(engine, '200 tables', generated(200), 15);
    if (process.argv.includes('--slow')) await race(engine, '2,000 tables', generated(2000), 100, 1);
  });
});
