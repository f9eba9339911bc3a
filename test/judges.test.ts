// The judges in conformance/ must not be fooled by a wrong answer.
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { compareSites } from '../conformance/dist/corpus/compare.js';
import { REASONS, rightValues } from '../conformance/dist/generated/explained.js';

const v = (text) => `<v>${text}</>`;
const select = (xpath) => `<v><xsl:value-of select="${xpath}"/></v>`;

/** For each explanation: a case, what Saxon-HE gives, the right value, a near miss, and further evidence. */
const SAMPLES = {
  'XSLT 1.0 writes a number with no exponent': [
    select('@v'),
    '1.5E-7',
    '0.00000015',
    '0.0000015',
    { isVersion1: true },
  ],
  'XSLT 1.0 numbers by the text of a double, and Saxon by its exact value': [
    '<v><xsl:number value="@i"/></v>',
    '123456789012345664',
    '123456789012345660',
    '123456789012345670',
    { isVersion1: true },
  ],
  'Saxon writes a double with more digits than it needs': [select('@v'), '1.9999999999999998E23', '2.0E23', '2.0E24'],
  'Saxon misplaces a separator in a fraction': [
    select("format-number(@p, '#,##0.000,000')"),
    '12,345.67,8901',
    '12,345.678,901',
    '12345.678901',
  ],
  'Saxon misplaces a separator before an exponent': [
    select("format-number(@p, '0,000e00')"),
    '1,235,e01',
    '1,235e01',
    '12,35e01',
  ],
  'Saxon does not group a number that it cannot write in Roman numerals': [
    '<v><xsl:number value="@i" format="I." grouping-separator="," grouping-size="3"/></v>',
    '1234567890123456789.',
    '1,234,567,890,123,456,789.',
    '123,456,789,012,345,678,9.',
  ],
  'The peers disagree, and we side with xsltproc': [select('@v'), '1', '2', '3', { xsltproc: v('2') }],
  'Saxon formats a long double with digits that it does not need': [
    select("format-number(@v, '0.00')"),
    '199999999999999980000000.00',
    '200000000000000000000000.00',
    '200000000000000010000000.00',
    { formatsDouble: true },
  ],
  'An operand fails, which Saxon has no need to evaluate': [
    select('() + error()'),
    '',
    'error',
    '0',
    { hasFailingOperand: true },
  ],
  'In xsl:evaluate, Saxon evaluates a predicate that has nothing to filter': [
    '<v><xsl:evaluate xpath="$xpath"/></v>',
    'error',
    '',
    '0',
    { compiled: v('') },
  ],
  'An attribute after empty text in xsl:try is refused, as documented': [
    '<v><xsl:text/><xsl:copy-of select="@p"/></v>',
    '',
    'error',
    '1',
  ],
};

function reasonFor(ours, body, saxon, more = {}) {
  const evidence = { one: { body, top: '' }, record: '<e n="1" p="1"></e>', saxon: v(saxon), ...more };
  return rightValues(evidence).get(ours);
}

describe('the explanations of generated cases', () => {
  test.each(REASONS)('"%s" holds only for the right value', (reason) => {
    const [body, saxon, right, nearMiss, more] = SAMPLES[reason];
    expect(reasonFor(v(right), body, saxon, more)).toBe(reason);
    const wrong = ['GARBAGE', nearMiss, '', 'error'].filter((each) => each !== right && each !== saxon).map(v);
    for (const ours of [...wrong, '<error></>', 'refused: XPST0003', ''])
      expect(reasonFor(ours, body, saxon, more), ours).toBeUndefined();
  });

  test("an error of ours does not pass because Saxon's value is empty", () => {
    expect(reasonFor(v('error'), select('@none + 1'), '')).toBeUndefined();
  });
});

describe('the comparison of the corpus', () => {
  const [A, B] = ['d0123456789xe1', 'd0123456789xe2'];
  const page = (body) => `<!DOCTYPE html><title>t</title>${body}`;
  const links = (first, second, target) =>
    page(`<a id="${first}"></a><a id="n${second}"></a><a href="#${target}"></a>`);
  function agree(ours, peers) {
    const [own, theirs] = [ours, peers].map((text) => folderWith({ 'a.html': text }));
    return compareSites(own, theirs, undefined).differences.length === 0;
  }

  test.each([
    [links(A, B, A), links('d1e5', 'd1e9', 'd1e5')],
    [links(A, B, B), links('idm5', 'idm9', 'idm9')],
    [page('<div>\n <p> a\n  b </p>\n</div>'), page('<div><p>a b</p></div>')],
    ['<a>\n  <b/>\n</a>', '<a><b/></a>'],
  ])('%j agrees with %j', (ours, peers) => expect(agree(ours, peers)).toBe(true));

  test.each([
    [links(A, B, B), links('d1e5', 'd1e9', 'd1e5')],
    [links(A, A, A), links('d1e5', 'd1e9', 'd1e5')],
    [page('<p class="grid12">w3c</p>'), page('<p class="grid6">w3c</p>')],
    [page('<p>w3c</p>'), page('<p>w4c</p>')],
    [page('<p><b>a</b><i>b</i></p>'), page('<p><b>a</b> <i>b</i></p>')],
    [page('<p>a<b>b</b></p>'), page('<p>a <b>b</b></p>')],
    [page('<pre>a b</pre>'), page('<pre>a\n b</pre>')],
    ['<a><b/><b/></a>', '<a><b/> <b/></a>'],
    ['<a>b c</a>', '<a>b  c</a>'],
  ])('%j differs from %j', (ours, peers) => expect(agree(ours, peers)).toBe(false));
});
