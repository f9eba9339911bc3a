import { attributeOf, baseOf, sendCdata, withAttribute, type XmlElement, type XmlHandler } from '../events.js';
import type { ExpansionBudget } from '../limits.js';
import { relativeReference } from '../uris.js';

/** What an element inherits. */
export interface Inherited {
  base: URL;
  language: string;
}

export const inside = (element: XmlElement, outer: Inherited): Inherited => ({
  base: baseOf(element, outer.base),
  language: attributeOf(element, 'xml:lang') ?? outer.language,
});

/** Says in attributes where the base URI and the language that an element had differ from those of its new parent. */
function restated(element: XmlElement, own: Inherited, parent: Inherited): XmlElement {
  const base = own.base.href === parent.base.href ? undefined : relativeReference(own.base, parent.base);
  const { entityBase, ...rebased } = withAttribute(element, 'xml:base', base);
  return own.language.toLowerCase() === parent.language.toLowerCase()
    ? rebased
    : withAttribute(rebased, 'xml:lang', own.language);
}

/**
 * Passes included content on into the including document, and counts it against the limit on expansion. `former` gives
 * what its top element inherited.
 */
export function fixedUp(
  out: XmlHandler,
  former: () => Inherited,
  parent: Inherited,
  budget: ExpansionBudget,
): XmlHandler {
  let depth = 0;
  return {
    open(element) {
      budget.spend(
        element.attributes.reduce((sum, { name, value }) => sum + name.length + value.length, element.name.length),
      );
      out.open(depth++ === 0 ? restated(element, inside(element, former()), parent) : element);
    },
    close(element) {
      depth--;
      out.close(element);
    },
    text(text) {
      budget.spend(text.length);
      out.text(text);
    },
    cdata(text) {
      budget.spend(text.length);
      sendCdata(out, text);
    },
    comment(text) {
      budget.spend(text.length);
      out.comment(text);
    },
    instruction(target, data) {
      budget.spend(data.length);
      out.instruction(target, data);
    },
  };
}
