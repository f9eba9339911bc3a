// The engine keeps lines for only some instructions, and no callers. So a task that fails runs again on a traced copy
// of its stylesheet. There, each instruction stands in an xsl:try, whose xsl:catch tells a run-time function and lets
// the error go on.

import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import type { TraceSite } from '../../compiled.js';
import { describeDeclaration, splitParams } from '../../rewrite/declarations.js';
import type { Context, ElementRewrite, Rule } from '../../rewrite/rule.js';
import { ownName, runtimeName } from '../../runtime-names.js';
import type { Entry } from '../../stylesheet/model.js';
import { ERR } from '../../stylesheet/names.js';
import { declarationOf } from '../../stylesheet/positions.js';
import {
  hasAttribute,
  hasContent,
  holdsAny,
  instruction,
  isXsl,
  mayBeStatic,
  without,
  XSL,
} from '../../stylesheet/xslt-tree.js';
import type { runtime } from './runtime.js';

const js = runtimeName<typeof runtime>;

/** A QName cannot be given to a run-time function as it is. */
const UNWOUND = ownName('unwound');
const UNWOUND_DECLARATION = `<xsl:function name="${UNWOUND}"><xsl:param name="site"/><xsl:param name="code"/><xsl:param name="description"/>
  <xsl:sequence select="${js('Unwound')}($site, 'Q{' || namespace-uri-from-QName($code) || '}' || local-name-from-QName($code), string($description))"/>
</xsl:function>`;

/** The instructions that may stand in an xsl:try. The others must stay where they are, or cannot fail. */
const INSTRUCTIONS =
  `analyze-string apply-imports apply-templates assert attribute call-template choose comment copy copy-of
  document element evaluate for-each for-each-group fork if iterate map map-entry merge message namespace next-match number
  perform-sort processing-instruction result-document sequence source-document try value-of where-populated`.split(
    /\s+/,
  );

/** xsl:break and xsl:next-iteration must stay last in their xsl:iterate. */
function endsIteration({ uri, local, children }: TreeElement): boolean {
  if (uri === XSL && (local === 'break' || local === 'next-iteration')) return true;
  return !(uri === XSL && local === 'iterate') && children.filter(isElement).some(endsIteration);
}

function canStandInTry(element: TreeElement, { stylesheet, original }: Context): boolean {
  const parent = stylesheet.entryOf(original).parent as Entry;
  if (!parent.parent || isXsl(parent.element, 'fork', 'attribute-set') || endsIteration(element)) return false;
  if (element.uri === XSL) return INSTRUCTIONS.includes(element.local);
  return (
    holdsAny(original, (inner) => inner.uri === XSL) ||
    stylesheet.codeIn(original).some(({ trees }) => trees.length > 0)
  );
}

/** The stylesheet's own xsl:catch ends the way of an error. */
function afterCatching(element: TreeElement): TreeElement {
  const select = attributeOf(element, 'select');
  const caught = `${js('Caught')}()`;
  if (select !== undefined) return withAttributes(element, { select: `${caught}, (${select})` });
  return { ...element, children: [instruction(element, 'sequence', { select: caught }), ...element.children] };
}

class Tracing {
  readonly sites: TraceSite[] = [];
  readonly #numbers = new Map<TreeElement, number>();

  readonly rule: ElementRewrite = (element, context) => {
    const { local, uri } = element;
    if (uri === XSL && ['variable', 'param', 'with-param', 'sort'].includes(local))
      return this.#value(element, context);
    if (uri === XSL && (local === 'template' || local === 'function')) return this.#body(element, context);
    if (uri === XSL && local === 'when') return this.#when(element, context);
    if (uri === XSL && local === 'catch') return afterCatching(element);
    return canStandInTry(element, context) ? this.#watched([element], element, context) : undefined;
  };

  #numberOf(original: TreeElement, context: Context): number {
    const known = this.#numbers.get(original);
    if (known !== undefined) return known;
    const entry = context.stylesheet.entryOf(original);
    const declaration = declarationOf(entry).element;
    const number = this.sites.length;
    const site: TraceSite = { module: entry.module.uri.href, line: original.line, declaration: number };
    this.sites.push(site);
    this.#numbers.set(original, number);
    if (declaration === original) site.name = describeDeclaration(original);
    else site.declaration = this.#numberOf(declaration, context);
    return number;
  }

  #watched(nodes: TreeNode[], model: TreeElement, context: Context): TreeElement {
    const select = `${UNWOUND}(${this.#numberOf(context.original, context)}, $${ERR}code, $${ERR}description)`;
    context.findings.library.set(UNWOUND, UNWOUND_DECLARATION);
    return instruction(model, 'try', {}, [...nodes, instruction(model, 'catch', { select })]);
  }

  #body(element: TreeElement, context: Context): TreeElement {
    const { params, body } = splitParams(element);
    return { ...element, children: [...params, this.#watched(body, element, context)] };
  }

  /** An xsl:when must stay in its xsl:choose. So it only says that it has been reached. */
  #when(element: TreeElement, context: Context): TreeElement {
    const { original, stylesheet } = context;
    const choose = (stylesheet.entryOf(original).parent as Entry).element;
    const reached = `${js('Reached')}(${this.#numberOf(choose, context)}, ${this.#numberOf(original, context)})`;
    const attributes = element.attributes.map((each) =>
      each.name === 'test' ? { ...each, value: `${reached} and (${each.value})` } : each,
    );
    return { ...element, attributes };
  }

  /** A variable must stay beside those that read it. So it gets its value from a second one, which is inside it. */
  #value(element: TreeElement, context: Context): TreeElement | undefined {
    const select = attributeOf(element, 'select');
    const [tree] = context.stylesheet.codeOf(context.original, 'select')?.trees ?? [];
    const cannotFail =
      select === undefined ? !hasContent(element) : tree?.kind === 'literal' && !hasAttribute(element, 'as');
    if (cannotFail || mayBeStatic(element) || element.attributes.some(({ name }) => name.startsWith('_')))
      return undefined;
    const outer = without(element, 'select');
    if (element.local === 'sort')
      return select === undefined
        ? undefined
        : { ...outer, children: [this.#watched([instruction(element, 'sequence', { select })], element, context)] };
    const [name, as] = [attributeOf(element, 'name'), attributeOf(element, 'as')];
    const inner = [
      instruction(element, 'variable', { name, as, select }, element.children),
      instruction(element, 'sequence', { select: `$${name}` }),
    ];
    return { ...withAttributes(outer, { as: as ?? 'item()*' }), children: [this.#watched(inner, element, context)] };
  }
}

/** A rule that comes after all others, and the list that it fills with the elements that it watches. */
export function tracing(): { rule: Rule; sites: TraceSite[] } {
  const { rule, sites } = new Tracing();
  return { rule: { name: 'error-tracing', elements: [rule] }, sites };
}
