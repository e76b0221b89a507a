// How the time and memory of a scaffold grow with the number of tables.
import { scratch } from '../support/folders';
import { generated, withEngine } from './databases';
import { cost, inScratch, median, report, seconds } from './measure';

type Cost = Awaited<ReturnType<typeof cost>>;

await inScratch(async () => {
  for (const id of ['sqlite', 'postgres'] as const) {
    await withEngine(id, async (engine) => {
      const sizes = [];
      for (const count of [200, 2000, 20_000])
        sizes.push({ count, connection: await engine.create(generated(count)), runs: [] as Cost[] });
      // In turns, so that all sizes meet the same changes in the machine's speed.
      for (let round = 0; round < 3; round++) {
        for (const { connection, runs } of sizes)
          runs.push(await cost(scratch(), ['scaffold', connection, engine.provider]));
      }
      let before: Cost | undefined;
      for (const { count, runs } of sizes) {
        const [time, megabytes] = [median(runs.map((run) => run.time)), median(runs.map((run) => run.megabytes))];
        const growth = before ? [time / before.time, megabytes / before.megabytes] : [];
        report(
          `${count.toLocaleString('en')} tables on ${engine.label}`,
          [seconds(time), `${megabytes.toFixed(0)} MB`, ...growth.map((each) => `${each.toFixed(1)}×`)].join(', '),
          before && Math.max(...growth) <= 12 && (count !== 2000 || megabytes <= 300),
        );
        before = { time, megabytes };
      }
    });
  }
});
