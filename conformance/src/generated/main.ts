// Runs generated cases on resultdoc and on its peers, and reports where they differ. docs/conformance.md has the method.
import { randomInt } from 'node:crypto';
import os from 'node:os';
import { parseArgs } from 'node:util';
import { FAMILIES } from './families/index.js';
import { judge, programOf } from './judge.js';

const USAGE = `Usage: npm run generated -- [--cases N] [--seed N] [--only REGEX]
  --cases  how many to run  [default: 20000]
  --seed   repeat an earlier run  [default: a new one]
  --only   run the families whose names match: ${FAMILIES.map(({ name }) => name).join(', ')}`;
const MOST_IN_PROGRAM = 200;

const text = { type: 'string' } as const;
const { values } = parseArgs({ options: { cases: text, seed: text, only: text } });
const families = FAMILIES.filter(({ name }) => new RegExp(values.only ?? '').test(name));
const seed = Number(values.seed ?? randomInt(1e9));
const perFamily = Math.ceil(Number(values.cases ?? 20_000) / families.length);
if (families.length === 0 || !(perFamily > 0) || !Number.isInteger(seed)) {
  console.error(USAGE);
  process.exit(2);
}
console.log(`The seed is ${seed}`);
// Saxon-HE and the engine both take their implicit time zone from here.
process.env.TZ = 'UTC';

const rounds = Math.ceil(perFamily / MOST_IN_PROGRAM);
const programs = Array.from({ length: rounds }, (_, round) =>
  families.map((family) =>
    programOf(family, seed + round * 100 + FAMILIES.indexOf(family), Math.ceil(perFamily / rounds)),
  ),
).flat();
const explained = new Map<string, number>();
const counts = { judged: 0, unexplained: 0 };

async function work(): Promise<void> {
  for (let program = programs.shift(); program; program = programs.shift()) {
    const verdicts = await judge(program);
    counts.judged += verdicts.judged;
    counts.unexplained += verdicts.unexplained.length;
    for (const reason of verdicts.explained) explained.set(reason, (explained.get(reason) ?? 0) + 1);
    for (const { one, record, ours, saxon, xsltproc, plain } of verdicts.unexplained) {
      console.log(
        `${program.family.name}: ${[program.defaults, one.body, one.top, one.module].filter(Boolean).join(' ')}`,
      );
      if (ours.startsWith('<v>')) console.log(`  on       ${record}`);
      for (const [name, value] of Object.entries({ ours, saxon, xsltproc, plain }))
        if (value !== undefined) console.log(`  ${name.padEnd(8)} ${JSON.stringify(value)}`);
    }
  }
}
await Promise.all(Array.from({ length: os.availableParallelism() }, work));

for (const [reason, count] of explained) console.log(`${count} explained: ${reason}`);
console.log(`${counts.judged} cases were judged, and ${counts.unexplained} differ with no explanation`);
process.exitCode = counts.unexplained > 0 ? 1 : 0;
