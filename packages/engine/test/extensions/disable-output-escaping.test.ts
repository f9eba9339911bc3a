// disable-output-escaping applies where the stylesheet asks for it, and no input can turn it on.
import fs from 'node:fs';
import { mapResolver } from '@resultdoc/resolver-map';
import fc from 'fast-check';
import { compile, transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { ROOT } from '#support/programs';
import { module, outputs, result, sheet } from '#support/xslt';

const FIXTURE = `${ROOT}test/fixtures/format-1-escaping`;
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
const RAW = '<xsl:text disable-output-escaping="yes">&lt;é/></xsl:text>';

test.each([
  ['compiled now', () => fs.readFileSync(`${FIXTURE}.xsl`, 'utf8')],
  ['stored in format 1', () => `${FIXTURE}.sef.json`],
])('no character of an input is a mark, and each survives, in a stylesheet %s', async (_, source) => {
  const stylesheet = await compile(source());
  const text = fc
    .array(fc.constantFrom('\ufdd0', '\ufdd1', '<b>', '&', 'a', ' '), { maxLength: 5 })
    .map((parts) => parts.join(''));
  await fc.assert(
    fc.asyncProperty(text, text, async (data, markup) => {
      const texts = await outputs(stylesheet, {
        inputs: `<a><data>${escaped(data)}</data><markup>${escaped(markup)}</markup></a>`,
      });
      const content = escaped(data) + markup + escaped(data);
      expect(texts['input-1.xml']).toBe(`<p title="${escaped(data)}"${content ? `>${content}</p>` : '/>'}`);
    }),
  );
});

test('a file of format 1 may tell the time, though it is run twice', async () =>
  expect((await outputs(`${FIXTURE}.sef.json`, { inputs: '<a timed=""/>' })).time).toMatch(/^<t\/> \d{4}-/));

test('it has no effect in an attribute, a comment, a message, other text or a tree', async () => {
  const call = '<xsl:call-template name="raw"/>';
  const body = `<xsl:message>${call}</xsl:message><a><xsl:attribute name="href">${call}</xsl:attribute><xsl:comment>${call}</xsl:comment><xsl:value-of>${call}</xsl:value-of>${call}</a>`;
  const stylesheet = await compile(
    sheet(result('r', body, 'method="html"'), `<xsl:template name="raw">${RAW}</xsl:template>`),
  );
  const messages = [];
  const texts = await outputs(stylesheet, { onMessage: ({ text }) => messages.push(text) });
  expect([texts.r, messages]).toEqual(['<a href="<%C3%A9/&gt;"><!--<é/>-->&lt;é/&gt;<é/></a>', ['<é/>']]);
  const resolver = mapResolver({ form: 'tree' });
  await transform({ stylesheet, inputs: '<a/>', resolver, onMessage() {} });
  expect(resolver.documents.get('r').element.textContent).toBe('<é/><é/>');
});

test('a shadow attribute decides it too', async () => {
  const text = (isOn) => `<xsl:text _disable-output-escaping="{${isOn}()}">&lt;</xsl:text>`;
  expect(await outputs(sheet(result('r', text(true) + text(false))))).toEqual({ r: '<&lt;' });
});

test('in a 1.0 stylesheet it lasts in a variable, as in xsltproc', async () => {
  const warnings = [];
  const stylesheet = module(
    `<xsl:template match="/"><xsl:variable name="v">${RAW}</xsl:variable><xsl:copy-of select="$v"/></xsl:template>`,
    'version="1.0"',
  );
  expect(await outputs(stylesheet, { onMessage: ({ text }) => warnings.push(text) })).toEqual({
    'input-1.xml': '<é/>',
  });
  expect(warnings).toEqual([]);
});
