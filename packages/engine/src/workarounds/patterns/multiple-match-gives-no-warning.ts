// The engine overlooks warning-on-multiple-match, but does raise the error for on-multiple-match="fail". So a mode that asks for the
// warning gets a twin that fails, with the same rules. Each item is tried in the twin first, where the rules do nothing.

import { attributeOf, type TreeElement, withAttributes } from '@resultdoc/xml';
import { withUsersLines } from '../../errors/from-engine.js';
import { splitParams } from '../../rewrite/declarations.js';
import type { Context, ElementRewrite, Rule } from '../../rewrite/rule.js';
import { currentHost } from '../../run/host.js';
import { ownName, type RuntimeFunctions, runtimeName } from '../../runtime-names.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { declaredMode, defaultModeAt, modesOf, UNNAMED } from '../../stylesheet/modes.js';
import { precedences } from '../../stylesheet/modules.js';
import { ERR } from '../../stylesheet/names.js';
import { hasAttribute, instruction, isXsl, isYes } from '../../stylesheet/xslt-tree.js';

const runtime = {
  WarnOfRivals(description: string) {
    const { shared, say } = currentHost();
    const text = withUsersLines(description, shared.job.compiled.metadata ?? { modules: [] });
    say({ kind: 'warning', text: `XTDE0540: ${text}. The last one is used` });
    return null;
  },
} satisfies RuntimeFunctions;

const IS_TRIAL = ownName('is-trial');
const twinOf = (index: number): string => ownName(`twin${index}`);

/** To be asked with `once`. */
export function modesThatWarn(stylesheet: Stylesheet): string[] {
  const declarations = stylesheet.declarations.filter((element) => isXsl(element, 'mode'));
  if (declarations.length === 0) return [];
  const ranks = precedences(stylesheet.principal);
  const rankOf = (element: TreeElement): number => ranks.get(stylesheet.entryOf(element).module) ?? 0;
  const settingOf = (mode: string, attribute: string): string | undefined =>
    declarations
      .filter((element) => declaredMode(element) === mode)
      .sort((a, b) => rankOf(b) - rankOf(a))
      .flatMap((element) => attributeOf(element, attribute) ?? [])[0];
  return [...new Set(declarations.map(declaredMode))].filter(
    (mode) =>
      isYes(settingOf(mode, 'warning-on-multiple-match')) && settingOf(mode, 'on-multiple-match')?.trim() !== 'fail',
  );
}

const inTwinsToo: ElementRewrite = (element, { stylesheet, original }) => {
  const warning = stylesheet.once(modesThatWarn);
  if (warning.length === 0 || !isXsl(element, 'template') || !hasAttribute(element, 'match')) return undefined;
  const own = modesOf(original, defaultModeAt(stylesheet.entryOf(original).module.root, UNNAMED));
  const twins = warning.flatMap((mode, index) => (own.includes(mode) ? twinOf(index) : []));
  if (twins.length === 0 && !own.includes('#all')) return undefined;
  const { params, body } = splitParams(element);
  const isTrial = instruction(element, 'param', { name: IS_TRIAL, tunnel: 'yes', select: 'false()' });
  const children = [...params, isTrial, instruction(element, 'if', { test: `not($${IS_TRIAL})` }, body)];
  return withAttributes(
    { ...element, children },
    { mode: [attributeOf(element, 'mode') ?? '#default', ...twins].join(' ') },
  );
};

/** A rule of the principal module that is tried before all others, and never matches. */
function trialOf(mode: string, index: number, root: TreeElement, { findings }: Context): TreeElement {
  const twin = twinOf(index);
  findings.library.set(
    twin,
    `<xsl:mode name="${twin}" on-multiple-match="fail"/><xsl:template match="." mode="${twin}"/>
    <xsl:function name="${twin}"><xsl:param name="item"/><xsl:try>
      <xsl:apply-templates select="$item" mode="${twin}"><xsl:with-param name="${IS_TRIAL}" tunnel="yes" select="true()"/></xsl:apply-templates>
      <xsl:catch errors="${ERR}XTDE0540" select="${runtimeName<typeof runtime>('WarnOfRivals')}(string($${ERR}description))"/><xsl:catch/>
    </xsl:try></xsl:function>`,
  );
  return instruction(root, 'template', { match: `.[exists(${twin}(.))]`, mode, priority: '1000000000' });
}

export const multipleMatchGivesNoWarning: Rule = {
  name: 'multiple-match-gives-no-warning',
  isLate: true,
  runtime,
  elements: [inTwinsToo],
  roots(root, context) {
    const { stylesheet, original } = context;
    const warning = original === stylesheet.principal.root ? stylesheet.once(modesThatWarn) : [];
    if (warning.length === 0) return undefined;
    return {
      ...root,
      children: [...root.children, ...warning.map((mode, index) => trialOf(mode, index, root, context))],
    };
  },
};
