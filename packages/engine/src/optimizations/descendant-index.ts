// For `//name` and `//@name`, the engine goes through the whole document each time. Stylesheets ask for these once for
// each link or note, as Saxon keeps the answer. So a run-time function keeps the elements of each local name, and the
// engine tests only those.

import { type Expression, holds } from '@resultdoc/xpath';
import type { Editing, NodeRewrite, Rule } from '../rewrite/rule.js';
import { currentHost } from '../run/host.js';
import { nextNode } from '../run/trees/document-order.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';
import { ELEMENT, type EngineAttribute, type EngineNode } from '../saxon-types.js';
import { MAY_GIVE_POSITION } from '../stylesheet/names.js';
import { mayBe } from '../stylesheet/types.js';

function hasAttribute({ attributes }: EngineNode, local: string): boolean {
  for (let index = 0; index < attributes.length; index++)
    if ((attributes[index] as EngineAttribute).localName === local) return true;
  return false;
}

function search(root: EngineNode, name: string): EngineNode[] {
  const attribute = name.startsWith('@') ? name.slice(1) : undefined;
  const found: EngineNode[] = [];
  for (let node: EngineNode | null = root; node; node = nextNode(node, root)) {
    if (node.nodeType === ELEMENT && (attribute ? hasAttribute(node, attribute) : node.localName === name))
      found.push(node);
  }
  return found;
}

/** The elements of a document that have this local name, or after `@` an attribute of that name. They are in document order. */
function named(root: EngineNode, name: string): EngineNode[] {
  const host = currentHost();
  host.named ??= new WeakMap();
  const byName = host.named.get(root) ?? new Map<string, EngineNode[]>();
  if (!byName.has(name)) host.named.set(root, byName.set(name, search(root, name)));
  return byName.get(name) as EngineNode[];
}

const runtime = { Named: named } satisfies RuntimeFunctions;

/** In `//a[1]`, the position counts among siblings. */
function mayCount(predicate: Expression, { code, typeOf }: Editing): boolean {
  const asks = (node: Expression): boolean =>
    node.kind === 'function-reference' || code.isCallOf(node, MAY_GIVE_POSITION);
  return mayBe(typeOf(predicate), 'number') || holds(predicate, asks);
}

/** XPath for what a step selects after `//`, or undefined if it does not ask for one name. */
function selection(step: Expression, editing: Editing): string | undefined {
  if (step.kind === 'filter') {
    const base = mayCount(step.predicate, editing) ? undefined : selection(step.base, editing);
    return base && `${base}[${editing.expression.textOf(step.predicate)}]`;
  }
  if (step.kind !== 'step' || step.test.kind !== 'name-test' || step.test.name.local === '*') return undefined;
  const { local } = step.test.name;
  const test = editing.expression.asWritten(step.test);
  const among = (name: string): string => `${runtimeName<typeof runtime>('Named')}((/), '${name}')`;
  if (step.axis === 'attribute') return `${among(`@${local}`)} ! @${test}`;
  return step.axis === 'child' ? `${among(local)} ! self::${test}` : undefined;
}

const expressions: NodeRewrite = (node, editing) => {
  const isFromRoot = node.kind === 'path' && node.operator === '//' && !node.left;
  const selected = isFromRoot && node.right ? selection(node.right, editing) : undefined;
  return selected && `(${selected})`;
};

export const descendantIndex: Rule = { name: 'descendant-index', runtime, expressions };
