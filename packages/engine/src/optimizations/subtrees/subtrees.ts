// Lets a subtree that would be copied unchanged, or nearly so, bypass the engine. A placeholder stands for it in the
// result, and the serializer writes the original there.
import { randomUUID } from 'node:crypto';
import { nextNode } from '../../run/trees/document-order.js';
import { COMMENT, type EngineNode, type Item } from '../../saxon-types.js';
import { withCopiedNamespaces } from './copied-namespaces.js';
import { fillAround, listHoles } from './holes.js';
import type { CopyingMode, Touched } from './marker.js';

/** It is never written out, so no input can hold it. */
const SECRET = randomUUID();

/** The subtrees that one transformation has left out of its results. */
export class Subtrees {
  readonly #modes: readonly CopyingMode[];
  /** By the text of their placeholders. */
  readonly #waiting = new Map<string, { element: EngineNode; touched: readonly Touched[] }>();
  #count = 0;

  constructor(modes: readonly CopyingMode[]) {
    this.#modes = modes;
  }

  /** The text of a comment that stands for `element`. If its subtree has holes, they follow the text. */
  placeholder(mode: number, element: EngineNode): string | Array<string | EngineNode> | undefined {
    const touched = this.#modes[mode]?.touchedIn(element);
    if (!touched) return undefined;
    const text = SECRET + this.#count++;
    this.#waiting.set(text, { element, touched });
    return touched.length === 0 ? text : [text, ...listHoles(touched)];
  }

  /** Points each placeholder in a result at its subtree, which the serializer then writes in its place. */
  fill(items: Item[]): Item[] {
    if (this.#waiting.size === 0) return items;
    return items.map((item) => {
      const top = item as EngineNode;
      for (let node: EngineNode | null = top; node; node = nextNode(node, top))
        if (node.nodeType === COMMENT) this.#fillOne(node);
      return top.standsFor ?? item;
    });
  }

  /** Of the placeholders of one subtree, the first serves for all. */
  #fillOne(comment: EngineNode): void {
    const subtree = this.#waiting.get(comment.data);
    if (!subtree) return;
    this.#waiting.delete(comment.data);
    if (subtree.touched.length === 0) comment.standsFor = withCopiedNamespaces(subtree.element);
    else fillAround(comment, subtree.element, subtree.touched);
  }
}
