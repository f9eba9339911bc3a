// When a principal result of white space alone is a result.
import { dedupeResolver } from '@resultdoc/resolver-dedupe';
import { mapResolver } from '@resultdoc/resolver-map';
import { transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { outputs, result, sheet, textsOf } from '#support/xslt';

const TEXT = '<xsl:output method="text"/>';
const ROW = '<xsl:text>{//a}&#9;{//b}&#10;</xsl:text>';
const PAGE = result('{generate-id(//r)}.txt', '<xsl:text> </xsl:text>');
const TABLE = '<d><r><a>1</a><b>x</b></r><r/><r><a>3</a></r></d>';

async function merged(stylesheet, options) {
  const map = mapResolver();
  const resolver = dedupeResolver(map, { policy: 'merge' });
  await transform({ stylesheet, resolver, baseOutputUri: new URL('all.tsv', map.baseUri), ...options });
  return textsOf(map)['all.tsv'];
}

test('a row of empty cells stays in a table, whether it comes from a record or from an input', async () => {
  expect(await merged(sheet(ROW, TEXT), { inputs: TABLE, at: 'r' })).toBe('1\tx\n\t\n3\t\n');
  expect(await merged(sheet(ROW + PAGE, TEXT), { inputs: TABLE, at: 'r' })).toBe('1\tx\n\t\n3\t\n');
  expect(await merged(sheet(ROW, TEXT), { inputs: ['<r/>', '<r><a>2</a></r>'] })).toBe('\t\n2\t\n');
  expect(Object.values(await outputs(sheet(ROW, TEXT), { inputs: TABLE, at: 'r' }))).toEqual([
    '1\tx\n',
    '\t\n',
    '3\t\n',
  ]);
});

test('white space gets no file beside other results, or as markup, and nor does an empty text', async () => {
  const options = { inputs: '<d><r/></d>', at: 'r' };
  expect(Object.values(await outputs(sheet(ROW + PAGE, TEXT), options))).toEqual([' ']);
  expect(await outputs(sheet(ROW), options)).toEqual({});
  expect(await outputs(sheet('<xsl:text>{//a}</xsl:text>', TEXT), options)).toEqual({});
});
