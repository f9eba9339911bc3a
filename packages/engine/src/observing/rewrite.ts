// For a profile, or a log of template rules, a stylesheet is compiled with one more rule. Each template and function then tells a
// run-time function when it begins and ends. No other run has any of this code.

import type { TreeElement } from '@resultdoc/xml';
import type { ObservedSite } from '../compiled.js';
import { describeDeclaration, splitParams } from '../rewrite/declarations.js';
import type { ElementRewrite, Rule } from '../rewrite/rule.js';
import { ownName, runtimeName } from '../runtime-names.js';
import { hasAttribute, instruction, isXsl } from '../stylesheet/xslt-tree.js';
import type { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;

/**
 * The engine tries rules from the highest down. So it reaches this one, which never matches, just before a built-in rule. White space
 * is left out, as it would be most of the log.
 */
const LAST_RESORT = `<xsl:template match=".[. instance of node()][not(self::text()) or normalize-space()][exists(${js('BuiltIn')}(.))]" mode="#all" priority="-1000000"/>`;

/** A rule that comes after all others, and the list that it fills with the declarations that it observes. */
export function observing(): { rule: Rule; sites: ObservedSite[] } {
  const sites: ObservedSite[] = [];
  const announcing: ElementRewrite = (element, { original, module, findings }) => {
    if (!isXsl(element, 'template', 'function') || !isXsl(original, 'template', 'function')) return undefined;
    findings.library.set(ownName('last-resort'), LAST_RESORT);
    const site = sites.push({ name: describeDeclaration(original), module: module.href, line: original.line }) - 1;
    const call = (select: string): TreeElement => instruction(element, 'sequence', { select });
    const select = `${js('Matched')}(${site}, .[. instance of node()])`;
    // A rule that has a name too may be called with no focus.
    const matched = hasAttribute(original, 'name')
      ? instruction(element, 'try', { select }, [instruction(element, 'catch', {})])
      : call(select);
    const { params, body } = splitParams(element);
    const content = [
      call(`${js('Enter')}(${site})`),
      // In an xsl:sequence, the engine could lose the variables of the body.
      instruction(element, 'if', { test: 'true()' }, body),
      call(`${js('Leave')}(${site})`),
    ];
    return { ...element, children: [...params, ...(hasAttribute(original, 'match') ? [matched] : []), ...content] };
  };
  return { rule: { name: 'observing', elements: [announcing] }, sites };
}
