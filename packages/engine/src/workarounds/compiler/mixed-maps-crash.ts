// The compiler fails when it seeks one type for maps whose values differ in kind. It knows no type of what comes out of an array.

import { childrenOf, spliced, ungrouped } from '@resultdoc/xpath';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';

const expressions: NodeRewrite = (node, { code, expression }) => {
  if (node.kind !== 'sequence' && node.kind !== 'if') return undefined;
  const parts = childrenOf(node);
  const maps = parts.filter((part) => ungrouped(part).kind === 'map');
  if (maps.length === 0) return undefined;
  const replacements = parts.map((part) => {
    const text = expression.textOf(part);
    return { start: part.start, end: part.end, text: maps.includes(part) ? `[${text}](1)` : text };
  });
  return spliced(code.text, node, replacements);
};

export const mixedMapsCrash: Rule = { name: 'mixed-maps-crash', servesWhileCompiling: true, expressions };
