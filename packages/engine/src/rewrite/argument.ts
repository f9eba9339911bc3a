import { type Expression, ungrouped } from '@resultdoc/xpath';
import type { Code } from '../stylesheet/code.js';
import { ANY, type Type } from '../stylesheet/types.js';

/** An argument of a call that is being replaced. In a template string, it gives its rewritten text. */
export class Argument {
  readonly #text: string;
  readonly #node: Expression | undefined;
  readonly type: Type;
  /** What the user wrote, if this is all that the argument's value comes from. */
  readonly source: { node: Expression; code: Code } | undefined;

  /** Nothing is known of an argument that has only a text. */
  constructor(text: string, node?: Expression, type: Type = ANY, source?: Argument['source']) {
    this.source = source;
    this.#text = text;
    this.#node = node && ungrouped(node);
    this.type = type;
  }

  /** Its value, if it is a string literal. */
  get literal(): string | undefined {
    return this.#node?.kind === 'literal' && this.#node.type === 'string' ? this.#node.value : undefined;
  }

  /** Whether it is `()`. */
  get isEmpty(): boolean {
    return this.#node?.kind === 'group';
  }

  get isContextItem(): boolean {
    return this.#node?.kind === 'context-item';
  }

  toString(): string {
    return this.#text;
  }
}
