import { expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { CLI, cli, run } from '#support/programs';
import { PER_RECORD, records, sheet } from '#support/xslt';

const FORGED = '9 documents written';

test.each([
  ['a message', sheet('<xsl:message select="string(.)"/>'), 'a.xml'],
  ['a message that ends the run', sheet('<xsl:message terminate="yes" select="string(.)"/>'), 'a.xml'],
  ['a value in an error', sheet('<xsl:value-of select="error((), string(.))"/>'), 'a.xml'],
  ['the name of an input', PER_RECORD, `b\n${FORGED}.xml`],
])('a line end in %s cannot forge a line', async (_, stylesheet, name) => {
  const folder = folderWith({
    't.xsl': stylesheet,
    [`in/${name}`]: `<a>x&#10;${FORGED}&#13;${FORGED}&#x2028;${FORGED}</a>`,
  });
  const { stderr } = await cli(folder, 'transform t.xsl in -o out --explain');
  expect(stderr).toContain(FORGED);
  expect(stderr).not.toMatch(new RegExp(`^${FORGED}`, 'm'));
});

test('a pipe that is closed ends the command with no word', async () => {
  const folder = folderWith({ 't.xsl': sheet('<xsl:copy-of select="."/>'), 'in.xml': records(20_000) });
  const command = `"${process.execPath}" "${CLI}" transform t.xsl in.xml --at p | head -c 5; echo " \${PIPESTATUS[0]}"`;
  expect(await run('bash', ['-c', command], { cwd: folder })).toMatchObject({
    stderr: '',
    stdout: expect.stringMatching(/ 141\n$/),
  });
});

test('an output that is named like a package is warned of, and the advice works', async () => {
  const folder = folderWith({ 'in.xml': records(1), 'c.json': '{ "output": "b.docx" }' });
  const split = (flags) => cli(folder, `split in.xml --at p ${flags}`);
  expect((await split('-o a.docx')).stderr).toMatch(/^warning -o makes a folder named a.docx.*--resolver zip/);
  expect((await split('--config c.json')).stderr).toMatch(
    /^warning The output b.docx of the config is taken for a folder/,
  );
  expect((await split('-o c.docx --resolver zip')).stderr).not.toContain('warning');
  expect(namesIn(folder)).toEqual(['a.docx/1.xml', 'b.docx/1.xml', 'c.docx', 'c.json', 'in.xml']);
});

test('a flag that is given twice takes both values, or says that it does not', async () => {
  const folder = folderWith({ 'in.xml': '<d><a n="1"/><b n="2"/><b n="3"/><c n="2"/></d>' });
  const flags = '--at a --at b --where @n!=1 --where @n!=3 -o x -o y --ns p=u --ns p=v --name {name()}{@n}';
  const { stderr } = await cli(folder, `split in.xml ${flags}`);
  expect(namesIn(folder)).toEqual(['in.xml', 'y/b2']);
  expect(stderr.match(/(?<=^warning ).*(?= is given more than once)/gm).sort()).toEqual(['--ns p', '--output']);
});
