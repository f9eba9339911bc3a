// In `instance of function(...) as T`, the engine does not ask whether all that a map can give is a T. Nor does it compare the
// type annotations of two tests for nodes, and as a function item does not show its signature, such a test is refused.

import { stringLiteral } from '../../params.js';
import type { NodeRewrite, Rule } from '../../rewrite/rule.js';
import { refuseWrongValue } from '../../run/host.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { MAP } from '../../stylesheet/names.js';

const runtime = { Refuse: (reason: string) => refuseWrongValue(reason) } satisfies RuntimeFunctions;

const expressions: NodeRewrite = (node, { expression }) => {
  const test = node.kind === 'type-test' && node.operator === 'instance' ? node.type.item : undefined;
  const result = test?.kind === 'other-type' ? test.result : undefined;
  if (node.kind !== 'type-test' || !result) return undefined;
  const [type, gives] = [node.type, result].map((span) => expression.asWritten(span));
  const reason = stringLiteral(
    `SaxonJS cannot tell whether a function gives ${gives}. Leave the type annotation out of the test`,
  );
  const ofOthers =
    result.item?.kind === 'kind-test' && result.item.hasType
      ? `exists(${runtimeName<typeof runtime>('Refuse')}(${reason}))`
      : 'true()';
  const ofMap = `(() instance of ${gives}) and (every $key in ${MAP}keys($item) satisfies ($item($key) instance of ${gives}))`;
  const all = `every $item in $items satisfies (if ($item instance of map(*)) then ${ofMap} else ${ofOthers})`;
  return `(function($items) { if ($items instance of ${type}) then (${all}) else false() }(${expression.textOf(node.operand)}))`;
};

export const signatureIsOverlooked: Rule = { name: 'signature-is-overlooked', runtime, expressions };
