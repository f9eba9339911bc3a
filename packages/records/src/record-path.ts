import { invalidOption } from '@resultdoc/core/internal';
import type { XmlElement } from '@resultdoc/xml';
import { NAME_TEST, type NameTest, nameTest, type Prefixes } from './name-test.js';

const MAX_STEPS = 30;

/** A path such as /a/b, //b or b. A state is a set of bits: bit n says that n steps have matched so far. */
export class RecordPath {
  static readonly START = 1;
  readonly #steps: Array<{ test: NameTest; anyDepth: boolean }> = [];

  constructor(text: string, prefixes: Prefixes = {}) {
    const path = String(text).trim();
    const step = new RegExp(`(//?|^)(${NAME_TEST})`, 'uy');
    do {
      const at = step.lastIndex;
      const [, axis, name] = step.exec(path) ?? [];
      if (name === undefined) {
        const forms = 'A path is /a/b, //b or b, with * and prefixes, and no predicates. For a condition, use --where';
        throw invalidOption(`Cannot read the path "${text}" from "${path.slice(at)}" on. ${forms}`);
      }
      this.#steps.push({ test: nameTest(name, prefixes), anyDepth: axis !== '/' });
    } while (step.lastIndex < path.length);
    if (this.#steps.length > MAX_STEPS) throw invalidOption(`The path "${text}" has more than ${MAX_STEPS} steps`);
  }

  /** The state inside `element`, whose parent's is `state`. */
  enter(state: number, element: XmlElement): number {
    let next = 0;
    for (let index = 0; index < this.#steps.length; index++) {
      const step = this.#steps[index];
      if (!step || !(state & (1 << index))) continue;
      if (step.anyDepth) next |= 1 << index;
      if (step.test(element, element.scope)) next |= 2 << index;
    }
    return next;
  }

  matches(state: number): boolean {
    return (state & (1 << this.#steps.length)) !== 0;
  }
}
