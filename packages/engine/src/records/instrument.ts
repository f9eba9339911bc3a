// Writes the checks that the analysis asks for into the text of a stylesheet. The result is compiled like any other.
import { attributeOf, isElement, type TreeElement, type TreeNode, withAttributes } from '@resultdoc/xml';
import { Editor, type Expression, spliced, stepsOf, visit } from '@resultdoc/xpath';
import { ownName, runtimeName } from '../runtime-names.js';
import type { Code } from '../stylesheet/code.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { XS } from '../stylesheet/names.js';
import { instruction, instructionsAt, useWhenOf, without } from '../stylesheet/xslt-tree.js';
import type { Findings, Guarded } from './analysis/findings.js';
import { encodeCheck, type Subject } from './checks.js';

const NODE = '.[. instance of node()]';
const IS_NO_NODE = 'not(. instance of node())';

function guarded(
  text: string,
  { on, check, unless, atAncestor }: Guarded,
  subject: Subject,
  runsAtAncestor: boolean,
): string {
  const encoded = encodeCheck({ ...subject, ...check });
  const conditions = [
    // The same code may also be a loop over the records, where nothing is wrong with it.
    runsAtAncestor && !atAncestor && `(current()[. instance of node()] ! ${runtimeName('IsAncestor')}(.))`,
    typeof check.from !== 'number' && IS_NO_NODE,
    unless,
    `${runtimeName('CheckComplete')}(${encoded}${typeof check.from === 'number' ? '' : ', .'})`,
  ];
  const test = conditions.filter(Boolean).join(' or ');
  return on === 'value' ? `(${text})[${test}]` : `(if (${test}) then (${text}) else ())`;
}

/** The longest path that a node is a step of, or else the node itself. */
function pathAround(node: Expression, { trees }: Code): Expression {
  let found: Expression | undefined;
  for (const tree of trees)
    visit(tree, (each) => {
      if (each.kind === 'path' && stepsOf(each).some((step) => step.start >= node.start && step.end === node.end))
        found ??= each;
    });
  return found ?? node;
}

/** `hidesHeader` says that the tree has parts of the header which loops over the whole document are not to see. */
export function instrumentedCode(
  code: Code,
  findings: Findings,
  location: Omit<Subject, 'text'>,
  hidesHeader: boolean,
): string {
  const editor: Editor = new Editor(code.text, (node) => {
    const subjectOf = (shown: Expression): Subject => ({
      ...location,
      text: editor.asWritten(pathAround(shown, code)),
    });
    const sources = findings.positions.get(node);
    let text = editor.keeping(node);
    if (
      sources &&
      Object.values(sources)
        .flat()
        .some((source) => source !== 'local')
    )
      text = `${XS}integer(${runtimeName('RecordPosition')}(${encodeCheck({ ...subjectOf(node), sources })}, ${text}, ${NODE}))`;
    for (const guard of findings.guards.get(node)?.values() ?? [])
      text = guarded(text, guard, subjectOf(guard.shown), findings.atAncestor.has(code));
    if (hidesHeader && findings.askingForHeader.has(node))
      text = `(${text})[${IS_NO_NODE} or ${runtimeName('AskForHeader')}(.)]`;
    if (hidesHeader && findings.passingHeader.has(node))
      text = `(${text})[${IS_NO_NODE} or not(${runtimeName('IsUnasked')}(.))]`;
    if (!findings.evaluated.has(node)) return text;
    const surroundings = encodeCheck({ ...location, namespaces: code.setting.namespaces });
    return `string(${runtimeName('CheckedXPath')}(string((${text})), ${surroundings}))`;
  });
  const replacements = code.trees.map((tree) => ({ start: tree.start, end: tree.end, text: editor.textOf(tree) }));
  return spliced(code.text, { start: 0, end: code.text.length }, replacements);
}

/** The run-time function gives the numbers of a record, and nothing where the engine can count by itself. */
function numbering(element: TreeElement, check: object): TreeNode[] {
  const xsl = instructionsAt(element);
  const name = ownName('record-numbers');
  const node = `(${attributeOf(element, 'select') ?? '.'})[1][. instance of node()]`;
  const value = `tokenize($${name}) ! ${XS}integer(.)`;
  const ofRecord = withAttributes(without(element, 'select', 'level', 'count', 'from'), { value, version: '3.0' });
  const select = `${node} ! ${runtimeName('RecordNumbers')}(${encodeCheck(check)}, .)`;
  return [
    instruction(element, 'variable', { name, select, ...useWhenOf(element) }),
    instruction(element, 'choose', useWhenOf(element), [
      xsl('when', { test: `exists($${name})` }, ofRecord),
      xsl('otherwise', {}, element),
    ]),
  ];
}

/** It outranks every other rule, and takes the children of the ancestors that no code has asked for by name. */
function hidingRule(root: TreeElement, depth: number): TreeElement {
  const match = `node()[not(..${'/..'.repeat(depth + 1)})][boolean(${runtimeName('IsUnasked')}(.))]`;
  return instruction(root, 'template', { match, mode: '#all', priority: '1000000000', version: '3.0' });
}

export interface Instrumenting {
  stylesheet: Stylesheet;
  findings: Findings;
  defaultSelects: ReadonlyMap<TreeElement, Code>;
  /** How many ancestors a record has, if the header is to be hidden from loops over the whole document. */
  hidingDepth: number | undefined;
}

/** The root of each module. Undefined if the stylesheet can run as it is. */
export function instrumentedModules({
  stylesheet,
  findings,
  defaultSelects,
  hidingDepth,
}: Instrumenting): TreeElement[] | undefined {
  let hasChanged = hidingDepth !== undefined;

  function instrumented(original: TreeElement, module: number): TreeNode[] {
    if (!stylesheet.has(original)) return [original];
    const { code } = stylesheet.entryOf(original);
    const location = { module, line: original.line };
    const textOf = (own: Code): string => {
      const text = instrumentedCode(own, findings, location, hidingDepth !== undefined);
      hasChanged ||= text !== own.text;
      return text;
    };
    const attributes = original.attributes.map((each) =>
      code.has(each) ? { ...each, value: textOf(code.get(each) as Code) } : each,
    );
    const children = original.children.flatMap((child) => {
      if (isElement(child)) return instrumented(child, module);
      return code.has(child) ? { text: textOf(code.get(child) as Code) } : child;
    });
    const select = defaultSelects.get(original);
    const selected = select && textOf(select);
    const element = withAttributes(
      { ...original, attributes, children },
      selected === select?.text ? {} : { select: selected },
    );
    const subject = { ...location, text: `xsl:${original.local}` };
    const check = findings.numberings.get(original);
    hasChanged ||= check !== undefined || findings.builtInOnAncestor.has(original);
    if (check) return numbering(element, { ...subject, ...check });
    if (!findings.builtInOnAncestor.has(original)) return [element];
    const test = `${NODE} ! ${runtimeName('CheckComplete')}(${encodeCheck({ ...subject, from: 'self' })}, .)`;
    return [instruction(element, 'if', { test: `not(${test} = false())`, ...useWhenOf(element) }, [element])];
  }

  const roots = stylesheet.modules.map(({ root }, index) => instrumented(root, index)[0] as TreeElement);
  const [principal] = roots as [TreeElement];
  if (hidingDepth !== undefined) principal.children.push(hidingRule(principal, hidingDepth));
  return hasChanged ? roots : undefined;
}
