// A probe is a small case that SaxonJS alone gets wrong. When one fails after an upgrade, its rule may no longer be needed.
import { runXslt3 } from '@resultdoc/engine-saxonjs/testing';
import { expect, test } from 'vitest';
import { folderWith } from './folders.js';
import { inAttribute, module, outputs } from './xslt.js';

const INPUT = '<a p="2.31" zero="0"><e n="1" v="5">x</e><e n="2">y</e><e n="3" v="9"/></a>';

function folderOf(code, top = '', { files = {}, attributes } = {}) {
  const body = code.startsWith('<') ? code : `<xsl:value-of select="${inAttribute(code)}"/>`;
  const stylesheet = module(`${top}<xsl:template match="/"><r>[${body}]</r></xsl:template>`, attributes);
  return folderWith({ 't.xsl': stylesheet, 'in.xml': INPUT, ...files });
}

async function expectEngineToMiss(folder, right) {
  const { printed } = await runXslt3(folder, ['-xsl:t.xsl', '-s:in.xml']);
  expect(printed).toMatch(/<r\b|Error|Failed/);
  expect(printed).not.toContain(`[${right}]</r>`);
}

/** Each row has a rule's name, an expression or instructions, the right text, any declarations, and more options. */
export function testProbes(rows) {
  test.each(rows)('%s', async (_, code, right, top, options) => {
    const folder = folderOf(code, top, options);
    const results = await outputs(`${folder}/t.xsl`, { inputs: `${folder}/in.xml`, ...options?.run });
    expect(results['in.xml']).toBe(`<r>[${right}]</r>`);
    await expectEngineToMiss(folder, right);
  });
}
