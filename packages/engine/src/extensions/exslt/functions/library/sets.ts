import { giving, type LibraryFunction } from './library-function.js';

const ofTwo = (xpath: string): LibraryFunction => giving(xpath, ['a', 'nodes'], ['b', 'nodes']);
const beside = (operator: string): LibraryFunction =>
  ofTwo(`if (empty($b)) then $a else if ($a intersect $b[1]) then $a[. ${operator} $b[1]] else ()`);

export const SETS: Record<string, LibraryFunction> = {
  difference: ofTwo('$a except $b'),
  intersection: ofTwo('$a intersect $b'),
  'has-same-node': ofTwo('exists($a intersect $b)'),
  leading: beside('<<'),
  trailing: beside('>>'),
  distinct: {
    params: [['nodes', 'nodes']],
    body: '<xsl:for-each-group select="$nodes" group-by="string()"><xsl:sequence select="."/></xsl:for-each-group>',
  },
};
