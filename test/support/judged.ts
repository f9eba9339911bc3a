import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith } from './folders.js';
import { cli, has, run, SAXON_JAR, saxonHe } from './programs.js';
import { inAttribute, XSL } from './xslt.js';

const PEERS = {
  'Saxon-HE': { needs: SAXON_JAR, run: (folder, flags) => saxonHe(folder, ['-xsl:t.xsl', '-s:in.xml', ...flags]) },
  xsltproc: { needs: 'xsltproc', run: (cwd) => run('xsltproc', ['t.xsl', 'in.xml'], { cwd }) },
};

function stylesheetOf(rows, { version = '3.0', attributes = '', top = '' }) {
  const body = rows.map(
    ([code]) =>
      `${code.startsWith('<') ? code : `<xsl:value-of select="${inAttribute(code)}"/>`}<xsl:text>¶</xsl:text>`,
  );
  return `<?xml version="1.0" encoding="UTF-8"?><xsl:stylesheet version="${version}" ${XSL} xmlns:xs="http://www.w3.org/2001/XMLSchema" ${attributes}>
    <xsl:output method="text"/>${top}<xsl:template match="/">${body.join('\n')}</xsl:template></xsl:stylesheet>`;
}

/**
 * Tests rows of an expression or instructions, and the text that they give. The peer must give the same, unless the
 * row has a third entry, which says why it does not.
 */
export function judgedBy(peer, title, rows, { files = {}, flags = [], peerFlags = [], ...options } = {}) {
  const folderOf = (chosen) => folderWith({ 'in.xml': '<a/>', ...files, 't.xsl': stylesheetOf(chosen, options) });
  describe(title, () => {
    let values;
    beforeAll(async () => {
      const { status, stdout, stderr } = await cli(folderOf(rows), ['-xsl:t.xsl', '-s:in.xml', ...flags]);
      expect(status, stderr).toBe(0);
      values = stdout.split('¶');
    });
    test.each(rows.map(([code, expected], index) => [code, expected, index]))('%s gives %s', (_, expected, index) =>
      expect(values[index]).toBe(expected),
    );
    test.skipIf(!has(PEERS[peer].needs))(`${peer} agrees`, async () => {
      const shared = rows.filter((row) => row.length === 2);
      const { stdout, stderr } = await PEERS[peer].run(folderOf(shared), peerFlags);
      const theirs = stdout.split('¶');
      expect(
        shared.map(([code], index) => [code, theirs[index]]),
        stderr,
      ).toEqual(shared);
    });
  });
}
