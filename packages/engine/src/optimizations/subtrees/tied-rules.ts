// A hole is given to its rule alone, and what the rule makes is gathered apart from the hole's parent. This file finds the
// rules for which that would make a difference. We call them tied.
import { isElement, type TreeElement } from '@resultdoc/xml';
import type { Code } from '../../stylesheet/code.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { FN, MAY_GIVE_POSITION, XS } from '../../stylesheet/names.js';
import { hasAttribute, holdsAny, isXsl, standardAttribute, XSL } from '../../stylesheet/xslt-tree.js';

/** None of these makes an attribute or a namespace for the parent, or a value that a space would part from the next. */
const MAKING_CHILDREN =
  'element text value-of number comment processing-instruction param variable message result-document'.split(' ');
const BRANCHING = ['if', 'choose', 'when', 'otherwise'];
/** These run code from elsewhere with the same position and size. */
const HANDING_ON = ['call-template', 'next-match', 'apply-imports', 'evaluate'];

function makesOnlyChildren({ children }: TreeElement): boolean {
  return children.filter(isElement).every((element) => {
    if (element.uri !== XSL || MAKING_CHILDREN.includes(element.local)) return true;
    if (element.local === 'copy') return !hasAttribute(element, 'select');
    return BRANCHING.includes(element.local) && makesOnlyChildren(element);
  });
}

function mayAskForPosition(rule: TreeElement, stylesheet: Stylesheet): boolean {
  const handsOn = (element: TreeElement): boolean =>
    stylesheet.entryOf(element).setting.extensions.includes(element.uri) ||
    standardAttribute(element, 'use-attribute-sets') !== undefined ||
    isXsl(element, ...HANDING_ON);
  function isBlind(name: string): boolean {
    if (name.startsWith(FN) || name.startsWith(XS)) return !MAY_GIVE_POSITION.has(name);
    // Unlike xsl:function, a function of EXSLT's has the focus of its caller.
    const declarations = stylesheet.declared('function', name);
    return declarations.length > 0 && declarations.every((declaration) => isXsl(declaration, 'function'));
  }
  const asks = ({ isOpaque, functions }: Code): boolean => isOpaque || ![...functions].every(isBlind);
  return holdsAny(rule, handsOn) || stylesheet.codeIn(rule).some(asks);
}

export const isTied = (rule: TreeElement, stylesheet: Stylesheet): boolean =>
  hasAttribute(rule, 'as') || !makesOnlyChildren(rule) || mayAskForPosition(rule, stylesheet);
