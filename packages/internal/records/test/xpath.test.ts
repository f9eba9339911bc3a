import { expect, test } from 'vitest';
import { cut } from '#support/splitting';
import { failure, outputs, sheet } from '#support/xslt';

const CATALOGUE = {
  name: 'books.xml',
  text: `<c xmlns="urn:m" xmlns:dc="urn:dc" shelf="7"><owner>Town</owner>
  <r n="1"><f t="1"><s c="a">East/1</s></f><f t="2"><s c="a">x</s></f><dc:year>1999</dc:year></r>
  <r n="2"><f t="1"><s c="b">no</s><s c="a">West</s></f><dc:year>2005</dc:year></r>
  <r n="3"><x:note xmlns:x="urn:x">n</x:note><dc:year>2010</dc:year></r></c>`,
};
const kept = async (where, options) =>
  Object.keys((await cut(CATALOGUE, 'r', { where, name: '{@n}', ...options })).texts).join(' ');

test.each([
  ["f[@t='1']/s[@c='a'] = 'West'", '2'],
  ["f/s = 'x'", '1'],
  ['year > 2000', '2 3'],
  ['dc:year > 2000 and not(x:note)', '2'],
  ['x:note', '3'],
  ['mine:year < 2000', '1'],
  ['Q{}year', ''],
  ['position() mod 2 = 1', '1 3'],
  ['f[position() = 2]', '1'],
  ['f/position() = 2', '1'],
  ["../@shelf = 7 and stem() = 'books'", '1 2 3'],
  ["/c/owner = 'Town' and @n = 2", '2'],
  [String.raw`matches(year, '^\d{3}5$') or xs:integer(@n) = 3`, '2 3'],
  ["matches(f[1]/s[last()], 'WEST', 'i')", '2'],
  ['xs:decimal(@n) * 0.1 = 0.3', '3'],
  ['round(@n, 1) * 1.19 > 2', '2 3'],
  ['-@n * 1.19 < -3', '3'],
  ['fn:position() = 2 and dc:*', '2'],
])('--where %s keeps %s', async (where, names) =>
  expect(await kept(where, { namespaces: { mine: 'urn:dc' } })).toBe(names),
);

test.each([
  ["{f[@t='1']/s[@c='a']}.xml", 'East%2F1.xml West.xml'],
  [String.raw`{replace(year, '(\d{2})\d{2}', '$1')}/{position() * 10}`, '19/10 20/20'],
  ['{(f/s)[last()]}-{upper-case(stem())}', 'x-BOOKS West-BOOKS'],
  ['{../owner}{@n}', 'Town1 Town2'],
  [String.raw`{replace('Über ' || @n, '\W+', '-')}`, 'Über-1 Über-2'],
  ["{format-integer(xs:integer(@n), '000')}-{round(@n * 2.31, 1)}", '001-2.3 002-4.6'],
  ['{round(@n div 4, 1) * 1.5}', '0.44999999999999996 0.75'],
  ["{format-date(xs:date(year || '-12-31'), '[MNn]-[W]')}-{@n}", 'December-52-1 December-52-2'],
])('--name %s gives %s', async (name, names) => expect(await kept('f', { name, envelope: true })).toBe(names));

test('a name with no prefix leaves out a node that has one, where both stand side by side', async () => {
  const feed = `<rss xmlns:m="urn:m"><i m:id="no" id="a"><m:title>Photo</m:title><title>Real</title><m:g><t>no</t></m:g><g><m:t>T</m:t></g></i>
    <i m:id="b"><m:title>Only</m:title><m:g><m:t>no</m:t><t>U</t></m:g></i></rss>`;
  const names = async (options) => Object.keys((await cut(feed, 'i', { name: '{@id}', ...options })).texts).join(' ');
  for (const name of ['{@id}-{title}-{g/t}', '{string(@id)}-{string(title)}-{string(g/t)}'])
    expect(await names({ name })).toBe('a-Real-T b-Only-U');
  for (const where of ["title = 'Photo' or @id = 'no' or g/t = 'no'", "matches(title, 'Photo')"])
    expect(await names({ where })).toBe('');
  expect(await names({ where: "m:title = 'Photo' and count(*:title) = 2" })).toBe('a');
});

test.each([
  ['f[', /Cannot read `where` "f\["/],
  ['nothing(.)', /nothing/],
  ['$x', /\bx\b/],
  ["doc('a.xml')", /can see only its record/],
  ['Q{http://saxonica.com/ns/globalJS}eval(.)', /no standard function/],
  ['position() = last()', /not known while they stream/],
])('--where %s is refused before anything is read', async (where, reason) =>
  expect(await failure(kept(where))).toMatchObject({ code: 'RDOP0001', reason: expect.stringMatching(reason) }),
);

test('a record that the filter fails on is named, in split and in transform', async () => {
  const inputs = '<d><p n="1"/>\n<p n="x"/><p n="3"/></d>';
  const options = { where: '@n > 0', keepGoing: true };
  const { texts, report } = await cut(inputs, 'p', options);
  expect([Object.keys(texts).length, report.errors]).toMatchObject([
    2,
    [{ code: 'FORG0001', record: { position: 2, line: 2 }, input: 'input-1' }],
  ]);
  const errors = [];
  const made = await outputs(sheet('<xsl:text>{//@n}</xsl:text>'), {
    inputs,
    at: 'p',
    onError: (error) => errors.push(error),
    ...options,
  });
  expect([Object.values(made), errors]).toMatchObject([['1', '3'], [{ record: { position: 2 } }]]);
});

test('a filter that keeps nothing is a warning', async () =>
  expect((await cut('<d><p/><p/></d>', 'p', { where: "@a='1'" })).warnings).toEqual([
    `\`where\` "@a='1'" keeps none of the 2 records`,
  ]));

test('a prefix that functions have, such as math, names the elements that the input gives it to', async () => {
  const input = '<d xmlns:math="urn:m"><p n="1"><math:mi/></p><p n="2"><mi/></p></d>';
  expect(Object.keys((await cut(input, 'p', { where: 'math:mi[math:pi() > 3]', name: '{@n}' })).texts)).toEqual(['1']);
});
