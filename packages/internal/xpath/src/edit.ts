import type { Expression, Span } from './tree.js';
import { childrenOf } from './visit.js';

export type Replacement = Span & { text: string };

/** A span of `source`, with other text for some parts of it. Those must be in order, and must not overlap. */
export function spliced(source: string, { start, end }: Span, replacements: readonly Replacement[]): string {
  let result = '';
  let copied = start;
  for (const replacement of replacements) {
    result += source.slice(copied, replacement.start) + replacement.text;
    copied = replacement.end;
  }
  return result + source.slice(copied, end);
}

/**
 * Gives the new text of a node, or undefined to keep the node. The text must bind as tightly as the node did, which
 * parentheses see to.
 */
export type Edit = (node: Expression, editor: Editor) => string | undefined;

/** Turns a tree back into text. All that is not edited stays as it was written, with its white space and comments. */
export class Editor {
  readonly #source: string;
  readonly #edit: Edit;
  readonly #texts = new Map<Expression, string>();

  /** `source` is the text that the tree was parsed from. `edit` is called at most once for a node. */
  constructor(source: string, edit: Edit) {
    this.#source = source;
    this.#edit = edit;
  }

  textOf(node: Expression): string {
    const text = this.#texts.get(node) ?? this.#edit(node, this) ?? this.keeping(node);
    this.#texts.set(node, text);
    return text;
  }

  /** The text of a node that is itself kept, though the nodes below it may be edited. */
  keeping(node: Expression): string {
    return this.around(node, childrenOf(node));
  }

  /** A span of the source, with the new text of these nodes in it. */
  around(span: Span, nodes: readonly Expression[]): string {
    const replacements = nodes.map((node) => ({ start: node.start, end: node.end, text: this.textOf(node) }));
    return spliced(this.#source, span, replacements);
  }

  asWritten({ start, end }: Span): string {
    return this.#source.slice(start, end);
  }
}
