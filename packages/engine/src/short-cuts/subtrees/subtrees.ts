// Lets a subtree that would be copied unchanged pass by the engine. rewrite.ts has the idea.
import { randomUUID } from 'node:crypto';
import { nextNode } from '../../run/trees/document-order.js';
import { COMMENT, type EngineNode, type Item } from '../../saxon-types.js';
import { withCopiedNamespaces } from './copied-namespaces.js';
import type { CopyingMode } from './marker.js';

/** It is never written out, so no input can hold it. */
const SECRET = randomUUID();

/** The subtrees that one transformation has left out of its results. */
export class Subtrees {
  readonly #modes: readonly CopyingMode[];
  /** By the text of their placeholders. */
  readonly #waiting = new Map<string, EngineNode>();
  #count = 0;

  constructor(modes: readonly CopyingMode[]) {
    this.#modes = modes;
  }

  /** The text of a comment that stands for `element`. */
  placeholder(mode: number, element: EngineNode): string | undefined {
    if (!this.#modes[mode]?.hasMarked(element)) return undefined;
    const text = SECRET + this.#count++;
    this.#waiting.set(text, element);
    return text;
  }

  /** Points each placeholder in a result at its subtree, which the serializer then writes in its place. */
  fill(items: Item[]): Item[] {
    if (this.#waiting.size === 0) return items;
    return items.map((item) => {
      const top = item as EngineNode;
      for (let node: EngineNode | null = top; node; node = nextNode(node, top)) {
        if (node.nodeType !== COMMENT || !node.data.startsWith(SECRET)) continue;
        node.standsFor = withCopiedNamespaces(this.#waiting.get(node.data) as EngineNode);
        this.#waiting.delete(node.data);
      }
      return top.standsFor ?? item;
    });
  }
}
