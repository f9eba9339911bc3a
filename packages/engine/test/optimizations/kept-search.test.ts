// The nodes for //name are kept. They must be those that the engine finds by itself.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { without } from '#support/both-ways';
import { inAttribute, module, outputs } from '#support/xslt';

const PATHS =
  `//a ¦ //m:a ¦ //*:a ¦ //Q{urn:m}a ¦ //none ¦ //@k ¦ //@m:k ¦ //@*:k ¦ //@xml:lang ¦ //@m ¦ //a[@k] ¦ //a[1] ¦ (//a)[2] ¦ //a[last()]
  ¦ //a[@k][not(position() = 1)] ¦ //a[count(*)] ¦ //a[. = //b] ¦ //a/b ¦ //a//a ¦ //a | //@k ¦ //@k[. = '1']/.. ¦ //a[@k = current()/*/@k]
  ¦ $made ! //a ¦ $made/a[//@k = 1]`.split('¦');

function stylesheetOf(version, attributes = '') {
  const values = PATHS.map(inAttribute).map(
    (path) => `<v><xsl:value-of select="${path}"/>:<xsl:value-of select="string-join((${path}) ! path(), ' ')"/></v>`,
  );
  return module(
    `<xsl:strip-space elements="*"/><xsl:template match="/" version="${version}" xmlns:m="urn:m">
    <xsl:variable name="made"><a k="1"><a/></a><xsl:copy-of select="/"/></xsl:variable>
    <r><xsl:for-each select="., ., $made">${values.join('')}<n xsl:xpath-default-namespace="urn:m">${values[0]}</n></xsl:for-each></r></xsl:template>`,
    `version="3.0" ${attributes}`,
  );
}

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('a', 'a', 'b', 'm:a'),
      fc.constantFrom('', ' k="1"', ' m:k="2" k="2"', ' xml:lang="en"', ' xmlns="urn:m"'),
      fc.oneof({ maxDepth: 3 }, fc.constantFrom([], ['t'], [' ']), fc.array(tie('element'), { maxLength: 3 })),
    )
    .map(([name, attributes, content]) => `<${name}${attributes}>${content.join('')}</${name}>`),
}));

test.each(['1.0', '3.0'])('in XSLT %s', async (version) => {
  const inputs = fc
    .sample(fc.array(element, { minLength: 20 }), 20)
    .map((all) => `<r k="1" xmlns:m="urn:m">${all.join('')}</r>`);
  const optimized = await outputs(stylesheetOf(version), { inputs });
  expect(Object.keys(optimized)).toHaveLength(20);
  expect(optimized).toEqual(await outputs(stylesheetOf(version, without('all')), { inputs }));
});
