// The text of a template is kept for the same arguments, unless the template does more than give it.

import { transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { without } from '#support/both-ways';
import { module, outputs } from '#support/xslt';

const PADDING = '<xsl:if test="false()">never</xsl:if>'.repeat(40);
const call = (content = '') => `<xsl:call-template name="t">${content}</xsl:call-template>,`;
const given = (select) => call(`<xsl:with-param name="a" select="${select}"/>`);
const asContent = (content) => call(`<xsl:with-param name="a">${content}</xsl:with-param>`);

function stylesheetOf(calls, body, attributes = '') {
  return module(
    `<xsl:output method="text"/><xsl:template match="/"><xsl:for-each select="d/p">${calls}</xsl:for-each></xsl:template>
    <xsl:template name="t"><xsl:param name="a"/>${PADDING}<xsl:call-template name="inner"/>${body}</xsl:template><xsl:template name="inner"/>`,
    `version="1.0" ${attributes}`,
  );
}

const inputs = '<d><p k="1"/><p k="2"/></d>';
const value = (xpath) => `<xsl:value-of select="${xpath}"/>`;

test.each([
  [
    'a string, a number and a boolean differ',
    given("'0'") + given('0') + given('false()'),
    value('concat(boolean($a), $a)'),
    'true0,false0,falsefalse,'.repeat(2),
  ],
  [
    'so do the text of a tree and an empty tree',
    asContent('x') + asContent('<xsl:value-of select="@k"/>') + asContent('<b/>'),
    value('concat($a, count($a/*))'),
    'x0,10,1,x0,20,1,',
  ],
  ['and attributes', given('@k') + given('../p/@k') + given('@none'), value('sum($a)'), '1,3,0,2,3,0,'],
  ['and context nodes', call().repeat(3), value('@k'), '1,1,1,2,2,2,'],
  [
    'and positions',
    `${call().repeat(2)}<xsl:for-each select=".">${call()}</xsl:for-each>`,
    value('position()'),
    '1,1,1,2,2,1,',
  ],
])('%s', async (_, calls, body, expected) => {
  expect(Object.values(await outputs(stylesheetOf(calls, body), { inputs }))).toEqual([expected]);
});

test('a func:function reads the focus of the template that calls it', async () => {
  const namespaces = 'xmlns:func="http://exslt.org/functions" xmlns:my="urn:my" extension-element-prefixes="func"';
  const declaration = '<func:function name="my:k"><func:result select="concat(@k, position())"/></func:function>';
  const stylesheet = stylesheetOf(call().repeat(3), value('my:k()'), namespaces).replace(
    '<xsl:output',
    `${declaration}$&`,
  );
  expect(Object.values(await outputs(stylesheet, { inputs }))).toEqual(['11,11,11,22,22,22,']);
});

test('a template runs once for the same arguments', async () => {
  const innerCalls = async (attributes) => {
    const stylesheet = stylesheetOf(asContent('x').repeat(3), value('$a'), attributes);
    const { profile } = await transform({ stylesheet, inputs, profile: true });
    return profile.find(({ name }) => name === 'template name="inner"').calls;
  };
  expect([await innerCalls(''), await innerCalls(without('template-results'))]).toEqual([1, 6]);
});

test('each call sends its message', async () => {
  const messages = [];
  await outputs(stylesheetOf(call().repeat(3), '<xsl:message>hello</xsl:message>'), {
    inputs,
    onMessage: ({ text }) => messages.push(text),
  });
  expect(messages).toEqual(Array(6).fill('hello'));
});

test('each call gets a new ID from a new tree', async () => {
  const stylesheet = stylesheetOf(
    call().repeat(3),
    `<xsl:variable name="new">x</xsl:variable>${value('generate-id($new)')}`,
  );
  const [text] = Object.values(await outputs(stylesheet, { inputs }));
  expect(new Set(text.split(',').filter(Boolean)).size).toBe(6);
});
