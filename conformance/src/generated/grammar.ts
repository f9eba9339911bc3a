// Seeded text from a grammar. In an alternative, «name» stands for another rule.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { mersenne } from 'pure-rand/generator/mersenne';

export type Grammar = Record<string, readonly string[]>;

const HOLE = /«([\w-]+)»/g;

/** Alternatives, one on each line, or parted by " ¦ ". */
export function oneOf(strings: TemplateStringsArray): string[] {
  const lines = strings.raw.join().trim();
  return lines.split(/\s*\n\s*| ¦ /).map((text) => (text === '∅' ? '' : text));
}

/** How many rules must be applied, one below the other, to finish an alternative. */
function heightOf(alternative: string, heights: Map<string, number>): number {
  const below = [...alternative.matchAll(HOLE)].map(([, name = '']) => heights.get(name) ?? Number.POSITIVE_INFINITY);
  return Math.max(0, ...below) + 1;
}

export class Generator {
  readonly #grammar: Grammar;
  readonly #random: ReturnType<typeof mersenne>;
  readonly #heights = new Map<string, number>();

  constructor(grammar: Grammar, seed: number) {
    this.#grammar = grammar;
    this.#random = mersenne(seed);
    for (const _ of Object.keys(grammar)) {
      for (const [name, alternatives] of Object.entries(grammar))
        this.#heights.set(name, Math.min(...alternatives.map((each) => heightOf(each, this.#heights))));
    }
  }

  /** Below `depth`, it takes the alternatives that end soonest. */
  text(rule: string, depth = uniformInt(this.#random, 3, 5)): string {
    const all = this.#grammar[rule];
    if (!all) throw new Error(`The grammar has no rule "${rule}"`);
    const most = Math.max(depth, this.#heights.get(rule) ?? 0);
    const fitting = all.filter((each) => heightOf(each, this.#heights) <= most);
    const chosen = fitting[uniformInt(this.#random, 0, fitting.length - 1)] as string;
    return chosen.replace(HOLE, (_, name: string) => this.text(name, depth - 1));
  }
}
