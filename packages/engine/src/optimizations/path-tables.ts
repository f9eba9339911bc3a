// For path(), the engine counts the siblings before each ancestor. A validator asks that for each node that it reports.
import { type OwnFunction, ownCall } from '../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import { FEW_SIBLINGS } from '../run/trees/positions.js';
import { type RuntimeFunctions, runtimeName } from '../runtime-names.js';
import { ELEMENT, type EngineNode } from '../saxon-types.js';
import { FN, XS } from '../stylesheet/names.js';

const numbersIn = new WeakMap<EngineNode, Map<EngineNode, number>>();

const nameOf = ({ namespaceURI, localName }: EngineNode): string => `Q{${namespaceURI ?? ''}}${localName}`;

/** The position of each child element among those of its name. */
function numberChildren(parent: EngineNode): Map<EngineNode, number> {
  const [numbers, counts] = [new Map<EngineNode, number>(), new Map<string, number>()];
  for (let child = parent.firstChild; child; child = child.nextSibling) {
    if (child.nodeType !== ELEMENT) continue;
    const number = (counts.get(nameOf(child)) ?? 0) + 1;
    counts.set(nameOf(child), number);
    numbers.set(child, number);
  }
  if (numbers.size > FEW_SIBLINGS) numbersIn.set(parent, numbers);
  return numbers;
}

function pathOfElement(element: EngineNode): string {
  let path = '';
  for (let node = element; node.parentNode; node = node.parentNode)
    path = `/${nameOf(node)}[${(numbersIn.get(node.parentNode) ?? numberChildren(node.parentNode)).get(node)}]${path}`;
  return path;
}

const runtime = { PathOfElement: pathOfElement } satisfies RuntimeFunctions;
const ofElement = (node: string): string => `string(${runtimeName<typeof runtime>('PathOfElement')}(${node}))`;

const PATH: OwnFunction = {
  name: 'path',
  cannotFail: true,
  params: { node: 'node()?' },
  as: `${XS}string?`,
  body: `if (not(root($node) instance of document-node())) then path($node) else if ($node/self::*) then ${ofElement('$node')}
    else if ($node instance of attribute() and namespace-uri($node) eq '') then concat(${ofElement('$node/..')}, '/@', local-name($node))
    else path($node)`,
};

const functions: FunctionRewrite = (name, arity, context) =>
  name === `${FN}path` && arity <= 1 && !context.isAtRunTime
    ? { call: (args) => ownCall(PATH, arity === 0 ? ['.'] : args, context) }
    : undefined;

export const pathTables: Rule = { name: 'path-tables', runtime, functions };
