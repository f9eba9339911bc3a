import { type Difference, explanationOf } from './explained.js';
import type { Case, Family, Program } from './family.js';
import { Generator } from './grammar.js';
import { inputOf } from './input.js';
import { type Answer, answersOf } from './processors.js';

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
  return { family, defaults: family.grammar.defaults ? generator.text('defaults') : '', input: inputOf(seed), cases };
}

const valuesOf = (answer: Answer | undefined): string[] =>
  (answer && ('values' in answer ? answer.values : [`refused: ${answer.refusal}`])) || [];

export async function judge(program: Program): Promise<Verdicts> {
  const saxon = await answersOf('Saxon-HE', program);
  const cases = program.cases.filter((each) => 'values' in (saxon.get(each) as Answer));
  const ours = await answersOf('resultdoc', { ...program, cases });
  const xsltproc = program.family.isVersion1 ? await answersOf('xsltproc', { ...program, cases }) : undefined;
  const verdicts: Verdicts = { judged: cases.length, explained: [], unexplained: [] };
  for (const one of cases) {
    const [own = [], wanted = [], other = []] = [ours, saxon, xsltproc].map((answers) => valuesOf(answers?.get(one)));
    // A case that failed as a whole has no further values to compare.
    const length = own[0] === '<error></>' ? 1 : Math.max(own.length, wanted.length);
    const differences = Array.from({ length }, (_, index): Difference => {
      const record = program.input.match(/<e .*?<\/e>/g)?.[index] ?? '';
      return { one, record, ours: own[index] ?? '', saxon: wanted[index] ?? '', xsltproc: other[index] };
    }).filter(({ ours, saxon }) => ours !== saxon);
    const reasons = differences.map(explanationOf);
    const unexplained = differences[reasons.indexOf(undefined)];
    if (unexplained) verdicts.unexplained.push(unexplained);
    else if (reasons[0]) verdicts.explained.push(reasons[0]);
  }
  return verdicts;
}
