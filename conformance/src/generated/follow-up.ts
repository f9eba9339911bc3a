// Further questions to Saxon-HE, about the parts of a case on which we differ from it.
import { escapeText, isElement, readTree, type TreeElement, XmlReader } from '@resultdoc/xml';
import { childrenOf, type Expression, parseExpression } from '@resultdoc/xpath';
import { onEachRecord } from './families/values.js';
import type { Case, Program } from './family.js';
import { answersOf } from './processors.js';
import { NAMESPACES } from './stylesheets.js';

export const ERROR = '<v>error</>';

/** What the answers say of one record. */
export interface Findings {
  /** Saxon fails on an operand, when it is given that alone. The standard lets a processor evaluate it or not. */
  hasFailingOperand: boolean;
  /** The case is a call of format-number(), and its number is a double. */
  formatsDouble: boolean;
  /** For a case of xsl:evaluate, the value of the same expression in the stylesheet. */
  compiled: string | undefined;
}

type Questions = Record<keyof Findings, string[]>;

const withDescendants = (element: TreeElement): TreeElement[] => [
  element,
  ...element.children.filter(isElement).flatMap(withDescendants),
];

/** The operands of operators, but none in a branch. One in a predicate is asked of each record. */
function operandsOf(text: string, node: Expression, isInPredicate = false): string[] {
  if (node.kind === 'if') return operandsOf(text, node.test, isInPredicate);
  return childrenOf(node).flatMap((child) => {
    const isInner = isInPredicate || (node.kind === 'filter' && child === node.predicate);
    const operand = `(${text.slice(child.start, child.end)})`;
    const own = node.kind === 'binary' ? [isInner ? `../e ! ${operand}` : operand] : [];
    return [...own, ...operandsOf(text, child, isInner)];
  });
}

function questionsAbout({ body }: Case): Questions {
  const { root } = readTree(new XmlReader(), { name: 'case' }, `<case ${NAMESPACES}>${body}</case>`);
  const attributes = withDescendants(root).flatMap((element) => element.attributes);
  const valuesOf = (names: RegExp): string[] =>
    attributes.filter(({ name }) => names.test(name)).map(({ value }) => value);
  const [first] = root.children.filter(isElement);
  const [content] = body.includes('xpath="$xpath"') && first ? first.children : [];
  const evaluated = content && 'text' in content ? [content.text] : [];
  const questions: Questions = {
    // The standard takes an error in a pattern for no match, and we report it.
    hasFailingOperand: valuesOf(/^group-\w+-with$/).map((pattern) => `../${pattern}`),
    formatsDouble: [],
    compiled: evaluated,
  };
  for (const text of [...valuesOf(/^(?:select|group-by|group-adjacent)$/), ...evaluated]) {
    const tree = parseExpression(text);
    questions.hasFailingOperand.push(...operandsOf(text, tree));
    const number = tree.kind === 'call' && tree.name.local === 'format-number' ? tree.args[0] : undefined;
    if (number) questions.formatsDouble.push(`data(${text.slice(number.start, number.end)}) instance of xs:decimal`);
  }
  return questions;
}

/** Gives the findings for a case and the index of a record. A case that does not run on each record has those of all. */
export async function followUp(program: Program): Promise<(one: Case, index: number) => Findings> {
  const questions = new Map(program.cases.map((one) => [one, questionsAbout(one)]));
  const expressions = new Set([...questions.values()].flatMap((each) => Object.values(each).flat()));
  const cases = new Map(
    [...expressions].map((text, number): [string, Case] => {
      const select = escapeText(text).replaceAll('"', '&quot;');
      const body = onEachRecord(`<xsl:value-of select="${select}" separator="|"/>`);
      return [text, { number, body, top: '', module: undefined }];
    }),
  );
  const answers = await answersOf('Saxon-HE', { ...program, cases: [...cases.values()] });
  return (one, index) => {
    function valuesFor(finding: keyof Findings): string[] {
      return (questions.get(one)?.[finding] ?? []).flatMap((text) => {
        const answer = answers.get(cases.get(text) as Case);
        const values = answer && 'values' in answer ? answer.values : [];
        return one.body.includes('<v>') ? values.slice(index, index + 1) : values;
      });
    }
    return {
      hasFailingOperand: valuesFor('hasFailingOperand').includes(ERROR),
      formatsDouble: valuesFor('formatsDouble').includes('<v>false</>'),
      compiled: valuesFor('compiled')[0],
    };
  };
}
