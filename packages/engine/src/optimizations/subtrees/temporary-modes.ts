// Finds the modes whose output a stylesheet could look at, because it may end up in a variable, a message or the like.
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import { isOutputExtension } from '../../extensions/exslt/documents.js';
import type { Stylesheet } from '../../stylesheet/model.js';
import { type Declaration, defaultModeAt, isRuleOf, modesOf } from '../../stylesheet/modes.js';
import { declaredName, isXsl, standardAttribute, XSL } from '../../stylesheet/xslt-tree.js';

/** These pass on the nodes that their content makes, and do not look at them. */
const PASSING =
  `template copy element document result-document source-document sequence if choose when otherwise for-each
  for-each-group iterate on-completion break analyze-string matching-substring non-matching-substring try catch fork`.split(
    /\s+/,
  );

/** An instruction that runs templates. */
interface Call {
  from: Declaration;
  /** The name of a template, or a mode. */
  target: { template: string | undefined } | { mode: string };
  /** Whether something around it in its own declaration could look at its output. */
  isWatched: boolean;
}

interface Surroundings {
  from: Declaration;
  defaultMode: string;
  isWatched: boolean;
}

function passesOn(element: TreeElement, stylesheet: Stylesheet): boolean {
  if (standardAttribute(element, 'inherit-namespaces') !== undefined) return false;
  if (element.uri === XSL) return PASSING.includes(element.local) && attributeOf(element, 'as') === undefined;
  return isOutputExtension(element) || !stylesheet.entryOf(element).setting.extensions.includes(element.uri);
}

function targetsOf(element: TreeElement, defaultMode: string): Call['target'][] {
  if (isXsl(element, 'call-template')) return [{ template: declaredName(element) }];
  if (isXsl(element, 'apply-imports', 'next-match')) return [{ mode: '#current' }];
  return isXsl(element, 'apply-templates') ? modesOf(element, defaultMode).map((mode) => ({ mode })) : [];
}

function findCalls(element: TreeElement, outer: Surroundings, stylesheet: Stylesheet): Call[] {
  const inside: Surroundings = {
    from: outer.from,
    defaultMode: defaultModeAt(element, outer.defaultMode),
    isWatched: outer.isWatched || !passesOn(element, stylesheet),
  };
  return [
    ...targetsOf(element, outer.defaultMode).map((target) => ({
      from: outer.from,
      target,
      isWatched: outer.isWatched,
    })),
    ...element.children.filter(isElement).flatMap((child) => findCalls(child, inside, stylesheet)),
  ];
}

/** The modes that can be current in a declaration. A named template takes the mode of its caller. */
function currentModes({ element, defaultMode }: Declaration): string[] {
  const isOnlyRule = isXsl(element, 'template') && attributeOf(element, 'name') === undefined;
  return isOnlyRule ? modesOf(element, defaultMode) : ['#all'];
}

/** Gives a test of whether a mode is temporary. It may say yes where the answer is no, never the reverse. */
export function temporaryModes(declarations: Declaration[], stylesheet: Stylesheet): (mode: string) => boolean {
  const callsByDeclaration = new Map(
    declarations.map((from) => {
      const outer = { from, defaultMode: from.defaultMode, isWatched: !isXsl(from.element, 'template') };
      return [from, stylesheet.has(from.element) ? findCalls(from.element, outer, stylesheet) : []];
    }),
  );
  const callsOf = (from: Declaration): Call[] => callsByDeclaration.get(from) ?? [];
  const templates = declarations.filter(({ element }) => isXsl(element, 'template'));
  const modes = new Set<string>();
  const names = new Set<string | undefined>();
  /** The calls whose output is temporary. The loop below adds those in the templates that they run. */
  const calls = declarations.flatMap(callsOf).filter(({ isWatched }) => isWatched);

  for (const { from, target } of calls) {
    if ('template' in target) {
      if (names.has(target.template)) continue;
      names.add(target.template);
      calls.push(...templates.filter(({ element }) => declaredName(element) === target.template).flatMap(callsOf));
      continue;
    }
    for (const mode of target.mode === '#current' ? currentModes(from) : [target.mode]) {
      if (mode === '#all') return () => true;
      if (modes.has(mode)) continue;
      modes.add(mode);
      const inRules = templates.filter((template) => isRuleOf(template, mode)).flatMap(callsOf);
      // There, the current mode is this one.
      calls.push(...inRules.filter((call) => !('mode' in call.target && call.target.mode === '#current')));
    }
  }
  return (mode) => modes.has(mode);
}
