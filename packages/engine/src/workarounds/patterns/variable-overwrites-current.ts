// In a pattern, the engine keeps the node of current() in the slot that it also uses for the first variable of `for`,
// `let`, `some` or `every`. So each of those is put inside a `let`, whose variable takes that slot and has the same
// node. Other rules write such expressions too, so this one parses the pattern as they have left it.

import { attributeOf, withAttributes } from '@resultdoc/xml';
import { Editor } from '@resultdoc/xpath';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ownName } from '../../runtime-names.js';
import { Code } from '../../stylesheet/code.js';
import { standard } from '../../stylesheet/names.js';

const CURRENT = standard('current');

function keepingCurrent({ text, trees: [tree] }: Code): string {
  const editor = new Editor(text, (node) =>
    node.kind === 'binding'
      ? `(let $${ownName('current')} := current() return ${text.slice(node.start, node.end)})`
      : undefined,
  );
  return tree ? editor.textOf(tree) : text;
}

const patterns: ElementRewrite = (element, context) => {
  const { stylesheet, original } = context;
  if (element.local !== original.local) return undefined;
  const changed = original.attributes.flatMap(({ name }) => {
    const [code, text] = [stylesheet.codeOf(original, name), attributeOf(element, name)];
    if (code?.purpose.role !== 'pattern' || !code.callsAny(CURRENT) || text === undefined) return [];
    return [[name, keepingCurrent(new Code(text, code.purpose, context))]];
  });
  return changed.length > 0 ? withAttributes(element, Object.fromEntries(changed)) : undefined;
};

export const variableOverwritesCurrent: Rule = {
  name: 'variable-overwrites-current',
  // It parses the patterns as those rules have left them.
  after: ['document-test-trips-on-comments', 'xsl-number-formats-wrongly', 'groups-sort-by-one-key'],
  elements: [patterns],
};
