// XSLT 1.0 has no functions, so a stylesheet such as DocBook's calls a template for each file name and each translated word, many
// thousand times with the same few arguments. The text that such a template gave is kept, and is given again.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { call } from '../../rewrite/calls.js';
import { splitParams } from '../../rewrite/declarations.js';
import type { ElementRewrite, Rule } from '../../rewrite/rule.js';
import { boxed } from '../../run/items.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import { isXslt1, type Stylesheet } from '../../stylesheet/model.js';
import { hasAttribute, instructionsAt, isXsl } from '../../stylesheet/xslt-tree.js';
import { textTemplatesOf } from './analysis.js';
import { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;

/** A template with fewer elements, counting those that it calls, runs about as quickly as its result is looked up. */
const LEAST_SIZE = 40;
/** A template that is called from fewer places is seldom called again for the same node. */
const LEAST_CALLERS = 3;

/** The templates whose results are kept, each with a number of its own. */
function chooseTemplates(stylesheet: Stylesheet): Map<TreeElement, number> {
  if (!isXslt1(stylesheet) || stylesheet.hidesDeclarations) return new Map();
  if (stylesheet.entries.some(({ element }) => isXsl(element, 'mode') || hasAttribute(element, 'default-mode')))
    return new Map();
  const analysis = stylesheet.once(textTemplatesOf);
  const callers = new Map<TreeElement, number>();
  for (const { element } of stylesheet.entries)
    for (const callee of analysis.calleesOf(element)) callers.set(callee, (callers.get(callee) ?? 0) + 1);
  const isWorthKeeping = (template: TreeElement): boolean =>
    template.children.filter(isElement).some((child) => !isXsl(child, 'param')) &&
    (analysis.sizeOf(template) ?? 0) >= LEAST_SIZE &&
    analysis.focusOf(template) !== 'position' &&
    !analysis.loopsByTailCalls(template);
  const chosen = [...callers].filter(([template, count]) => count >= LEAST_CALLERS && isWorthKeeping(template));
  return new Map(chosen.map(([template], index) => [template, index]));
}

const remembering: ElementRewrite = (element, { stylesheet, original }) => {
  const site = isXsl(element, 'template') ? stylesheet.once(chooseTemplates).get(original) : undefined;
  if (site === undefined) return undefined;
  const analysis = stylesheet.once(textTemplatesOf);
  const args = analysis.parametersRead(original).map((param) => `$${attributeOf(param, 'name')}`);
  if (analysis.focusOf(original) === 'item') args.push('.');
  const xsl = instructionsAt(element);
  const [known, made] = [ownName('call'), ownName('made')];
  const { params, body } = splitParams(element);
  const content = [
    xsl('variable', { name: known, select: call(js('TemplateCall'), [String(site), ...args.map(boxed)]) }),
    xsl('variable', { name: made, as: 'item()*' }, xsl('if', { test: `${js('IsNewCall')}($${known})` }, ...body)),
    xsl('copy-of', { select: `${js('TemplateResult')}($${known}, ${boxed(`$${made}`)})(0)` }),
  ];
  return { ...element, children: [...params, ...content] };
};

export const templateResults: Rule = { name: 'template-results', runtime, elements: [remembering] };
