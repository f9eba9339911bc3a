// The mistakes in an element of XSLT itself, apart from its XPath.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import type { Stylesheet } from '../stylesheet/model.js';
import { declaredName, isXsl, scopeOf } from '../stylesheet/xslt-tree.js';
import { declaredNames, spelled } from './declared-names.js';
import { type Mistake, undeclaredPrefix, unknown } from './mistake.js';

const ELEMENTS =
  `accept accumulator accumulator-rule analyze-string apply-imports apply-templates assert attribute attribute-set
  break call-template catch character-map choose comment context-item copy copy-of decimal-format document element evaluate expose
  fallback for-each for-each-group fork function global-context-item if import import-schema include iterate key map map-entry
  matching-substring merge merge-action merge-key merge-source message mode namespace namespace-alias next-iteration next-match
  non-matching-substring number on-completion on-empty on-non-empty otherwise output output-character override package param
  perform-sort preserve-space processing-instruction result-document sequence sort source-document strip-space stylesheet template
  text transform try use-package value-of variable when where-populated with-param`.split(/\s+/);

const NAMED = ['call-template', 'function', 'key', 'param', 'template', 'variable', 'with-param'];

export function mistakeInElement(element: TreeElement, stylesheet: Stylesheet): Mistake | undefined {
  if (!isXsl(element)) return undefined;
  if (!ELEMENTS.includes(element.local)) {
    const prefix = element.name.slice(0, -element.local.length);
    const known = ELEMENTS.map((local) => prefix + local);
    return unknown('XTSE0010', 'instruction', element.name, known);
  }
  const written = NAMED.includes(element.local) ? attributeOf(element, 'name')?.trim() : undefined;
  if (written === undefined) return undefined;
  const [name, namespaces] = [declaredName(element), scopeOf(element)];
  const [, prefix] = /^([\p{L}_][\w.-]*):[^:]+$/u.exec(written) ?? [];
  if (name === undefined) return prefix ? undeclaredPrefix('XTSE0280', prefix, namespaces) : undefined;
  const isMissing = element.local === 'call-template' && stylesheet.declared('template', name).length === 0;
  // The compiler says better what is wrong with a word that is no name.
  if (!isMissing || stylesheet.hidesDeclarations || /[^\p{L}\d_.:-]/u.test(written)) return undefined;
  return unknown('XTSE0650', 'template', written, spelled(stylesheet.once(declaredNames).templates, namespaces));
}
