import { expect, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { module, sheet } from '#support/xslt';

const naming = (href, more = 'type="text/xsl"') => `<?xml-stylesheet ${more} href="${href}"?>`;
const SHEETS = {
  'looks/a & b.xsl': sheet('<a><xsl:apply-templates/></a>'),
  'b.xsl': module('<xsl:template match="d"><b/></xsl:template>'),
};
const A = 'looks/a%20&amp;%20b.xsl';

test.each([
  ['one', `${naming(A)}<d>x</d>`, '<a>x</a>'],
  [
    'one after a DTD, whose entity the root uses',
    `<!DOCTYPE d [<!ENTITY e "x">]>${naming(A)}<d a="&e;">&e;</d>`,
    '<a>x</a>',
  ],
  [
    'one beside CSS and an alternative',
    `${naming('a.css', 'type="text/css"')}${naming('b.xsl', "type='text/xsl' alternate='yes'")}${naming(A)}<d>x</d>`,
    '<a>x</a>',
  ],
  ['the first of two', `${naming(A, 'type="application/xslt+xml"')}${naming('b.xsl')}<d>x</d>`, '<a>x</a>'],
  [
    'an embedded one',
    `${naming('#s')}<d>${sheet('<e/>').replace('<xsl:stylesheet', '<xsl:stylesheet id="s"')}</d>`,
    '<e/>',
  ],
])('-a runs %s', async (_, input, wanted) => {
  const { stdout, stderr } = await cli(folderWith({ ...SHEETS, 'in.xml': input }), '-a -s:in.xml');
  expect(stdout, stderr).toContain(wanted);
});

test('-a runs the stylesheet of each file in a folder, and goes on past a file that is no page', async () => {
  const folder = folderWith({
    ...SHEETS,
    'in/1.xml': `${naming('../b.xsl')}<d/>`,
    'in/1a.css': 'p {}',
    'in/2.xml': `${naming(`../${A}`)}<d>x</d>`,
  });
  const { status, stderr } = await cli(folder, '-a:on -s:in -o:out');
  expect(filesIn(folder, 'out')).toEqual({
    '1.xml': expect.stringContaining('<b/>'),
    '2.xml': expect.stringContaining('<a>x</a>'),
  });
  expect([status, stderr]).toEqual([1, expect.stringContaining('1a.css')]);
});

test.each(['https://example.org/xsl/', '/xsl/'])('a catalog rewrites %s for -a', async (start) => {
  const catalog = `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><rewriteURI uriStartString="${start}" rewritePrefix="./"/></catalog>`;
  const folder = folderWith({ ...SHEETS, 'c.xml': catalog, 'in.xml': `${naming(`${start}b.xsl`)}<d/>` });
  const { stdout, stderr } = await cli(folder, '-a -s:in.xml -catalog:c.xml');
  expect(stdout, stderr).toContain('<b/>');
});

test.each([
  ['-a -s:in.xml', '<d/>', '-a needs an instruction'],
  ['-a -s:in.xml', `<d>${naming('b.xsl')}</d>`, '-a needs an instruction'],
  ['-a -s:in.xml', `${naming('http://localhost/b.xsl')}<d/>`, 'only a local file'],
  ['-a -s:in.xml', `${naming('//host/share/b.xsl')}<d/>`, 'only a local file'],
  ['-a -s:in.xml', '<?xml-stylesheet href=b.xsl?><d/>', 'name="value" pairs'],
  ['-a -s:in.xml', `${naming('none.xsl')}<d/>`, 'none.xsl'],
  ['-a -s:none.xml', '', 'Cannot read none.xml'],
  ['-a -s:in -nogo', '', 'may name several stylesheets'],
  ['-a -s:-', '', '-a needs a file'],
  ['-a -s:in.xml -xsl:b.xsl', '', 'both name a stylesheet'],
  ['-s:in.xml', `${naming('b.xsl')}<d/>`, '-xsl:STYLESHEET is needed'],
])('%s on %s is refused', async (args, input, words) => {
  const files = { 'in.xml': input, 'in/1.xml': `${naming('../b.xsl')}<d/>`, 'in/2.xml': `${naming('b.xsl')}<d/>` };
  const { status, stderr } = await cli(folderWith({ ...SHEETS, ...files }), args);
  expect(stderr).toContain(words);
  expect([status > 0, stderr.includes('    at ')]).toEqual([true, false]);
});
