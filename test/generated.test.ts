// A short run of the generated cases. `npm run generated` makes a long one, from a new seed.
import { expect, test } from 'vitest';
import { has, ROOT, run, SAXON_JAR } from '#support/programs';

test.skipIf(!has(SAXON_JAR) || !has('xsltproc'))(
  'generated cases agree with their peers',
  { timeout: 900_000 },
  async () => {
    const { status, stdout, stderr } = await run(process.execPath, [
      `${ROOT}conformance/dist/generated/main.js`,
      '--cases=700',
      '--seed=1',
    ]);
    expect(status, stdout + stderr).toBe(0);
    expect(Number(/(\d+) cases were judged/.exec(stdout)[1])).toBeGreaterThan(680);
  },
);
