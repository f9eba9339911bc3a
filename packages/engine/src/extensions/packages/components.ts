// Writes the declaration of a component as a plain stylesheet has it.
import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { failure } from '../../rewrite/calls.js';
import { UNNAMED } from '../../stylesheet/modes.js';
import {
  hasAttribute,
  hasContent,
  instruction,
  isXsl,
  isYes,
  mayBeStatic,
  renamed,
  without,
} from '../../stylesheet/xslt-tree.js';
import { paramsOf } from '../exslt/user-functions.js';
import type { Bindings } from './bindings.js';
import { mayUseFocus, withoutFocus } from './global-focus.js';
import { prefixOf } from './in-elements.js';
import { respelled } from './in-xpath.js';
import type { Component } from './instance.js';
import { errorAt } from './manifest.js';
import { describe, keyOf } from './selections.js';

const isSignature = (node: TreeElement['children'][number]): boolean => isXsl(node, 'param', 'context-item');

/** An abstract component that nothing overrides fails when it is used. */
function failing(element: TreeElement, component: Component): TreeElement {
  const select = failure('XTDE3052', `No package overrides ${describe(component)}, which is abstract`);
  if (component.kind === 'variable') return withAttributes(element, { select });
  const isSet = component.kind === 'attribute-set';
  const body = instruction(element, isSet ? 'attribute' : 'sequence', { name: isSet ? 'abstract' : undefined, select });
  // A parameter that is missing must not fail first.
  const params = paramsOf(element).map((param) =>
    component.kind === 'template' ? without(param, 'as', 'required') : param,
  );
  return { ...element, children: [...params, body] };
}

function hasBody(element: TreeElement): boolean {
  const children = element.children.filter((child) => !isSignature(child));
  return hasContent({ ...element, children }) || hasAttribute(element, 'select', 'use-attribute-sets');
}

/** `element` is `original` with its references linked. */
export function linkedComponent(
  element: TreeElement,
  original: TreeElement,
  component: Component,
  bindings: Bindings,
): TreeElement[] {
  const { pack, parent, scope } = bindings.instance;
  const linked = bindings.nameOf(component);
  const name =
    linked === UNNAMED ? undefined : respelled(prefixOf(attributeOf(element, 'name') ?? ''), component.name, linked);
  // xsl:evaluate, and a caller, can reach only a public function.
  const isPublic = component.kind === 'function' && scope.get(keyOf(component))?.visibility !== 'private';
  const named = withAttributes(element, { name, visibility: isPublic ? 'public' : undefined });
  if (component.isAbstract && original === component.declarations.at(-1)) {
    if (hasBody(original))
      throw errorAt('XTSE0010', 'An abstract component can have no value and no content', original, pack);
    return [failing(named, component)];
  }
  if (!parent || component.kind !== 'variable') return [named];
  if (!mayBeStatic(named)) return mayUseFocus(original, pack.stylesheet) ? withoutFocus(named, linked) : [named];
  // The caller's static parameters are for the top-level package alone. One that is still required is left to be reported.
  return [isYes(attributeOf(named, 'required')) ? named : renamed(without(named, 'required'), 'variable')];
}
