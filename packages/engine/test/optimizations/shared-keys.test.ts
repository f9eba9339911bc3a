// The index of a key on a looked-up document may serve many inputs, but only if no input can change it.
import { expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { outputs, sheet } from '#support/xslt';

const PRICES = '<prices><p sku="a" cur="EUR">10</p><p sku="a" cur="USD">12</p><p sku="a" cur="GBP">9</p></prices>';
const ORDERS = ['EUR', 'USD', 'GBP'].map((currency) => `<order cur="${currency}" sku="a"/>`);

test.each(['select="."', 'select=" . "', 'select="/"', '_select="."'])(
  'each input has its own index if the key uses a variable with %s',
  async (select) => {
    const folder = folderWith({
      'prices.xml': PRICES,
      't.xsl': sheet(
        "<xsl:text>{key('price', */@sku, doc('prices.xml'))}</xsl:text>",
        `<xsl:variable name="main" ${select}/><xsl:key name="price" match="p[@cur = $main/*/@cur]" use="@sku"/>`,
      ),
    });
    expect(Object.values(await outputs(`${folder}/t.xsl`, { inputs: ORDERS, jobs: 1 }))).toEqual(['10', '12', '9']);
  },
);
