import { transform } from 'resultdoc';
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { giving, overriding, using, xslPackage } from '#support/packages';
import { failure, outputs } from '#support/xslt';

const main = (body) => `<xsl:template match="/">${body}</xsl:template>`;

function run(top, lib, options = {}) {
  const folder = folderWith({
    't.xsl': xslPackage('top', top),
    'lib.xsl': xslPackage('lib', lib),
    'other.xsl': xslPackage('other', lib),
  });
  return outputs(`${folder}/t.xsl`, { packages: [`${folder}/lib.xsl`, `${folder}/other.xsl`], ...options });
}

const F = giving('f', '1');
const accepting = (names, visibility) =>
  using('lib', `<xsl:accept component="function" names="${names}" visibility="${visibility}"/>`);

test.each([
  ['XTSE3000', 't.xsl:2', /urn:none was not given.*`packages`/, using('none'), ''],
  ['XTSE3000', 't.xsl:2', /version 2\+, and was given in 1/, using('lib', '', 'package-version="2+"'), ''],
  ['XTSE0020', 't.xsl:2', /not a version/, using('lib', '', 'package-version="newest"'), ''],
  ['XTSE3005', 'lib.xsl:2', /uses itself/, using('lib'), using('lib')],
  [
    'XPST0017',
    't.xsl:3',
    /cannot see the function Q\{urn:p\}f#0 of urn:lib/,
    `${using('lib')}\n${main('{p:f()}')}`,
    giving('f', '1', 'private'),
  ],
  [
    'XPST0008',
    'lib.xsl:3',
    /urn:lib cannot see the variable \$v/,
    `${using('lib')}<xsl:variable name="v"/>`,
    `\n${giving('f', '$v')}`,
  ],
  [
    'XPST0017',
    'lib.xsl:3',
    /^There is no function p:hiden\. Did you mean p:hidden\?$/,
    using('lib'),
    `${giving('hidden', '1', 'private')}\n${giving('f', 'p:hiden()')}`,
  ],
  [
    'XTSE3010',
    'lib.xsl:2',
    /cannot make .* public, as it is final/,
    using('lib'),
    `<xsl:expose component="function" names="p:f#0" visibility="public"/>${giving('f', '1', 'final')}`,
  ],
  ['XTSE3030', 't.xsl:2', /Add its arity/, accepting('p:f', 'public'), F],
  ['XTSE3040', 't.xsl:2', /as it is final/, accepting('p:f#0', 'public'), giving('f', '1', 'final')],
  ['XTSE3050', 't.xsl:3', /Two used packages/, `${using('lib')}\n${using('other')}`, F],
  ['XTSE3050', 't.xsl:3', /use xsl:override/, `${using('lib')}\n${F}`, F],
  ['XTSE3058', 't.xsl:2', /does not have/, overriding('lib', F), ''],
  ['XTSE3060', 't.xsl:2', /is final/, overriding('lib', F), giving('f', '1', 'final')],
  ['XTSE3070', 't.xsl:2', /in its type/, overriding('lib', F.replace('name=', 'as="xs:integer" name=')), F],
  [
    'XTSE3080',
    'lib.xsl:2',
    /is abstract/,
    accepting('*', 'abstract'),
    '<xsl:function name="p:f" visibility="abstract"/>',
  ],
  [
    'XTDE3052',
    'lib.xsl:2',
    /is abstract/,
    using('lib') + main('{p:g()}'),
    `<xsl:function name="p:f" visibility="abstract"/>${giving('g', 'p:f()')}`,
  ],
  [
    'XTSE0010',
    'lib.xsl:2',
    /cannot be kept within/,
    using('lib'),
    '<f:function name="p:f" xmlns:f="http://exslt.org/functions"/>',
  ],
  [
    'XTDE1260',
    'lib.xsl:2',
    /^(?!.*in-package).*\bk\b/,
    `${using('lib')}<xsl:key name="k" match="*" use="1"/>${main('{p:f()}')}`,
    giving('f', "key('k', 1, parse-xml('&lt;a/>'))"),
  ],
])('%s at %s', async (code, place, reason, top, lib) => {
  const error = await failure(run(top, lib));
  expect([error.code, `${error.module?.split('/').at(-1)}:${error.line}`, error.reason]).toEqual([
    code,
    place,
    expect.stringMatching(reason),
  ]);
});

test("a run-time error has the package's file and line, and callers with the names that were written", async () => {
  const lib = `${giving('f', 'p:inner()')}\n${giving('inner', "xs:integer('x' || current-date())", 'private')}`;
  const { module, line, callers } = await failure(run(using('lib') + main('{p:f()}'), lib));
  expect([module.split('/').at(-1), line]).toEqual(['lib.xsl', 3]);
  expect(JSON.stringify(callers)).toMatch(/^(?!.*in-package).*p:f/);
});

test('a profile has the names that were written', async () => {
  const folder = folderWith({
    't.xsl': xslPackage('top', using('lib') + main('{p:f()}')),
    'lib.xsl': xslPackage('lib', giving('f', 'p:inner()') + giving('inner', '1', 'private')),
  });
  const { profile } = await transform({
    stylesheet: `${folder}/t.xsl`,
    inputs: '<a/>',
    packages: [`${folder}/lib.xsl`],
    profile: true,
  });
  expect(profile.map(({ name }) => name).join()).toMatch(/^(?!.*in-package).*p:inner/);
});

test('a run cannot start with what a package keeps private', async () => {
  const top = '<xsl:template name="t">t</xsl:template><xsl:mode name="m"/>';
  expect((await failure(run(top, '', { initialTemplate: 't' }))).message).toMatch(/^XTDE0040.*visibility="public"/);
  expect((await failure(run(top, '', { initialMode: 'm' }))).code).toBe('XTDE0045');
});

test('a warning says where Saxon would apply an override more widely', async () => {
  const said = [];
  const hidden = using('lib', '<xsl:accept component="*" names="*" visibility="hidden"/>');
  await run(hidden + overriding('lib', F), F, { onMessage: ({ text }) => said.push(text) });
  expect(said).toEqual([expect.stringMatching(/f#0 holds for one use only.*`javaDefaults`/)]);
});
