import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { failure, outputs, sheet } from '#support/xslt';

describe('xsl:assert', () => {
  const stylesheet = sheet('<xsl:assert test="a/@ok">no {name(*)}</xsl:assert><r/>');
  test('is not checked unless that is asked for', async () =>
    expect(Object.values(await outputs(stylesheet))).toEqual(['<r/>']));
  test('ends the transformation if it is', async () =>
    expect(await failure(outputs(stylesheet, { assertions: true }))).toMatchObject({
      code: 'XTMM9001',
      line: 3,
      reason: expect.stringContaining('no a'),
    }));
  test.each(['-ea', '-ea:on', '--assertions'])('is checked with %s', async (flag) => {
    const folder = folderWith({ 't.xsl': stylesheet, 'in.xml': '<a/>' });
    expect(await cli(folder, ['-xsl:t.xsl', '-s:in.xml', flag])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('XTMM9001'),
    });
  });
});
