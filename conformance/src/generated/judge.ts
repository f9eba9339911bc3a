import { rightValues } from './explained.js';
import type { Case, Family, Program } from './family.js';
import { type Findings, followUp } from './follow-up.js';
import { Generator } from './grammar.js';
import { inputOf } from './input.js';
import { type Answer, answersOf } from './processors.js';

interface Difference {
  one: Case;
  /** For a case that runs on each record of the input: the one on which it differs, and its index. */
  record: string;
  index: number;
  ours: string;
  saxon: string;
  xsltproc: string | undefined;
  /** Ours with no optimizations, where that is what differs. */
  plain?: string;
}

export interface Verdicts {
  /** The cases that Saxon-HE could compile and run. */
  judged: number;
  explained: string[];
  unexplained: Difference[];
}

export function programOf(family: Family, seed: number, size: number): Program {
  const generator = new Generator(family.grammar, seed);
  const cases = Array.from({ length: size }, (_, number): Case => {
    const [body = '', top = '', module] = generator
      .text('case', family.depth)
      .replaceAll('§', String(number))
      .split('¶');
    return { number, body, top, module };
  });
  return {
    family,
    defaults: family.grammar.defaults ? generator.text('defaults') : '',
    input: inputOf(seed, family.records),
    cases,
  };
}

const valuesOf = (answer: Answer | undefined): string[] =>
  (answer && ('values' in answer ? answer.values : [`refused: ${answer.refusal}`])) || [];

const UNOPTIMIZED = 'xmlns:test="urn:resultdoc:test" test:without="all" exclude-result-prefixes="test"';

const NO_FINDINGS: Findings = { hasFailingOperand: false, formatsDouble: false, compiled: undefined };

export async function judge(program: Program): Promise<Verdicts> {
  const { isVersion1 = false } = program.family;
  const saxon = await answersOf('Saxon-HE', program);
  const cases = program.cases.filter((each) => 'values' in (saxon.get(each) as Answer));
  const ours = await answersOf('resultdoc', { ...program, cases });
  const plain = await answersOf('resultdoc', { ...program, defaults: `${program.defaults} ${UNOPTIMIZED}`, cases });
  const xsltproc = isVersion1 ? await answersOf('xsltproc', { ...program, cases }) : undefined;
  const records = program.input.match(/<e .*?<\/e>/g) ?? [];

  function differencesOf(one: Case): Difference[] {
    const [own = [], wanted = [], other = []] = [ours, saxon, xsltproc].map((answers) => valuesOf(answers?.get(one)));
    // A case that failed as a whole has no further values to compare.
    const length = own[0] === '<error></>' ? 1 : Math.max(own.length, wanted.length);
    return Array.from({ length }, (_, index): Difference => {
      const record = records[index] ?? '';
      return { one, record, index, ours: own[index] ?? '', saxon: wanted[index] ?? '', xsltproc: other[index] };
    }).filter(({ ours, saxon }) => ours !== saxon);
  }

  const differing = cases.filter((one) => differencesOf(one).length > 0);
  // XSLT 1.0 cannot catch an error, so it is asked nothing more.
  const findingsFor = isVersion1 ? () => NO_FINDINGS : await followUp({ ...program, cases: differing });
  const verdicts: Verdicts = { judged: cases.length, explained: [], unexplained: [] };
  for (const one of differing) {
    const differences = differencesOf(one);
    const reasons = differences.map(({ ours, index, ...peers }) =>
      rightValues({ ...peers, isVersion1, ...findingsFor(one, index) }).get(ours),
    );
    const unexplained = differences[reasons.indexOf(undefined)];
    if (unexplained) verdicts.unexplained.push(unexplained);
    else verdicts.explained.push(reasons[0] as string);
  }
  for (const one of cases) {
    const [own = [], other = [], wanted = []] = [ours, plain, saxon].map((answers) => valuesOf(answers.get(one)));
    const index = own.length === other.length ? own.findIndex((value, at) => value !== other[at]) : 0;
    const difference = { one, index, record: records[index] ?? '', ours: own[index] ?? '', saxon: wanted[index] ?? '' };
    if (index >= 0) verdicts.unexplained.push({ ...difference, xsltproc: undefined, plain: other[index] ?? '' });
  }
  return verdicts;
}
