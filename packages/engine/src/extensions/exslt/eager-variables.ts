// The engine skips a variable that nothing reads. A variable that holds an exsl:document must run all the same.

import { attributeOf, type TreeElement } from '@resultdoc/xml';
import { inAttribute } from '../../rewrite/library-module.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import {
  callsTemplates,
  declaredName,
  holdsAny,
  instruction,
  isConditional,
  isXsl,
} from '../../stylesheet/xslt-tree.js';
import { isOutputExtension } from './documents.js';

const writesAnywhere = ({ entries }: Stylesheet): boolean => entries.some(({ element }) => isOutputExtension(element));

/** The names of the global variables that hold an output instruction, or call a named template that leads to one. */
export function globalsThatWrite(stylesheet: Stylesheet): string[] {
  if (!stylesheet.once(writesAnywhere)) return [];
  const writers = new Set<string | undefined>();
  const writes = (element: TreeElement): boolean =>
    isOutputExtension(element) || (isXsl(element, 'call-template') && writers.has(declaredName(element)));
  const templates = stylesheet.declarations.filter((element) => isXsl(element, 'template') && declaredName(element));
  for (let known = -1; known < writers.size; ) {
    known = writers.size;
    for (const template of templates) if (holdsAny(template, writes)) writers.add(declaredName(template));
  }
  return stylesheet.globalNames.filter((name) =>
    stylesheet.declared('variable', name).some((each) => holdsAny(each, writes)),
  );
}

const evaluationOf = (names: string[]): string => `count((${names.map((name) => `$${name}`).join(', ')}))[0 > .]`;

function readLocalsOf({ allCode }: Stylesheet): Set<TreeElement> {
  const binders = allCode.flatMap((code) => [...code.binders.values()]);
  return new Set(binders.flatMap((binder) => (binder.kind === 'local' ? binder.element : [])));
}

const unreadLocal: ElementRewrite = (element, { stylesheet, original }) => {
  if (!isXsl(original, 'variable') || !stylesheet.once(writesAnywhere) || isConditional(original)) return undefined;
  const isGlobal = stylesheet.entryOf(original).parent?.parent === undefined;
  const mayWrite = holdsAny(original, (inner) => callsTemplates(inner) || isOutputExtension(inner));
  if (isGlobal || !mayWrite || stylesheet.once(readLocalsOf).has(original)) return undefined;
  return [element, instruction(element, 'sequence', { select: evaluationOf([declaredName(original) ?? '']) })];
};

/** The globals are evaluated after the rule for the root. The library has one, in case the stylesheet has none. */
const afterTheStart: ElementRewrite = (element, { stylesheet, original, findings }) => {
  const globals = stylesheet.once(globalsThatWrite);
  if (globals.length === 0) return undefined;
  const select = evaluationOf(globals);
  findings.library.set(
    'start',
    `<xsl:template match="/"><xsl:next-match/><xsl:sequence select="${inAttribute(select)}"/></xsl:template>`,
  );
  const [match] = (isXsl(original, 'template') && stylesheet.codeOf(original, 'match')?.trees) || [];
  if (match?.kind !== 'path' || match.right || attributeOf(element, 'mode')) return undefined;
  return { ...element, children: [...element.children, instruction(element, 'sequence', { select })] };
};

export const exsltEagerVariables: Rule = {
  name: 'exslt-eager-variables',
  after: ['rule-with-only-params-fails'],
  elements: [unreadLocal, afterTheStart],
};
