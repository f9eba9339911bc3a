// A pattern that is used often is spelled out. It must match just what it did before.
import { expect, test } from 'vitest';
import { bothWays } from '#support/both-ways';
import { inAttribute } from '#support/xslt';

/** Every 7th character, and all of the first thousand. The engine's Unicode has no emoji of these years. */
const TEXT = `<xsl:variable name="text" select="codepoints-to-string(((9, 10, 13, 32 to 1000), (143 to 28000) ! (. * 7)[. lt 55296 or . gt 57343][not(. = (65534, 65535))], 129395, 917760, 983040, 1114109))"/>`;

test.each([
  ['\\w+', ''],
  ['[\\W-[\\s]]', ''],
  ['(\\p{Lu})\\P{L}|\\d', ''],
  ['[^\\p{C}a-z] .', 'sx'],
  ['\\p{Cn}', ''],
  ['^\\w|\\w$', 'm'],
  ['a\\w', 'i'],
])('%s with the flags "%s"', async (pattern, flags) => {
  const args = `'${inAttribute(pattern)}', '${flags}'`;
  const top = `${TEXT}<xsl:template match="/"><xsl:for-each select="(1 to 70) ! 'a b', $text">
    <xsl:value-of select="matches(., ${args}), replace(., '${pattern}', '[$1]', '${flags}'), count(tokenize(., ${args}))"/>
    <xsl:analyze-string select="." regex="${pattern.replace(/[{}]/g, '$&$&')}" flags="${flags}"><xsl:matching-substring>(<xsl:value-of select="."/>)</xsl:matching-substring></xsl:analyze-string>
    </xsl:for-each></xsl:template>`;
  const { texts } = await bothWays(top);
  expect(texts[0]).toContain('true');
});
