import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { failure, module, outputs } from '#support/xslt';

const NAMESPACES =
  'xmlns:math="java:java.lang.Math" xmlns:user="urn:my-scripts" xmlns:msxsl="urn:schemas-microsoft-com:xslt"';
const calling = (select, version = '3.0', top = '') =>
  module(
    `${top}<xsl:output method="text"/><xsl:template match="/"><xsl:value-of select="${select}"/></xsl:template>`,
    `version="${version}" ${NAMESPACES}`,
  );

const functions = {
  'java:java.lang.Math': Math,
  'urn:my-scripts': {
    mark: '!',
    shout(text) {
      return text.toUpperCase() + this.mark;
    },
  },
};

const SCRIPT =
  '<msxsl:script language="C#" implements-prefix="user">public string shout(string s) { return s.ToUpper(); }</msxsl:script>';
const CHOICE = ['', 'not']
  .map((word) => `<xsl:variable name="v" select="'${word}'" use-when="${word}(function-available('math:sqrt'))"/>`)
  .join('');

test.each([
  ['a class of Java', calling('math:sqrt(16), math:max(1, 2), 9 ! math:sqrt#1(.)'), '4 2 3'],
  ['a script', calling('user:shout(a)', '1.0', SCRIPT), 'HEY!'],
  [
    'a question',
    calling("function-available('math:sqrt'), function-available('math:none'), math:sqrt(1)"),
    'true false 1',
  ],
  ['a static question', calling("'[' || $v || ']'", '3.0', CHOICE), '[]'],
  [
    "the stylesheet's own function",
    calling('math:sqrt(4)', '3.0', '<xsl:function name="math:sqrt"><xsl:param name="n"/>own</xsl:function>'),
    'own',
  ],
])('functions serve %s', async (_, stylesheet, expected) => {
  expect(Object.values(await outputs(stylesheet, { inputs: '<a>hey</a>', functions }))).toEqual([expected]);
});

test.each(['1.0', '3.0'])(
  'in XSLT %s, the error for a function that is missing says how to serve it',
  async (version) => {
    const { reason } = await failure(outputs(calling('math:sqrt(4)', version)));
    expect(reason).toMatch(/"java:java\.lang\.Math": \{ "sqrt".*`functions`/);
  },
);

test('a module serves threads, and a compiled file', async () => {
  const folder = folderWith({
    't.xsl': calling('math:sqrt(16)'),
    'in.xml': '<a/>',
    'f.mjs': "export default { 'java:java.lang.Math': Math };",
  });
  expect((await cli(folder, 'transform t.xsl in.xml --functions ./f.mjs --jobs 2')).stdout.trim()).toBe('4');
  await cli(folder, 'compile t.xsl -o t.json --functions ./f.mjs');
  expect((await cli(folder, 'transform t.json in.xml --functions ./f.mjs')).stdout.trim()).toBe('4');
  expect((await cli(folder, 'transform t.json in.xml')).stderr).toMatch(
    /no JavaScript function Q\{java:java\.lang\.Math\}sqrt/,
  );
});
