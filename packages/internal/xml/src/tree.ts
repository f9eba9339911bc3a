import type { XmlElement, XmlHandler } from './events.js';
import type { XmlReader, XmlSource } from './reader.js';

/** A light tree with lines, for stylesheets and schemas, which are read to be changed and written again. */
export interface TreeElement extends XmlElement {
  line: number;
  children: TreeNode[];
}

export type TreeNode = TreeElement | { text: string } | { comment: string } | { target: string; data: string };

export const isElement = (node: TreeNode): node is TreeElement => 'children' in node;

export function readTree(
  reader: XmlReader,
  source: XmlSource,
  data: Uint8Array | string,
): { root: TreeElement; top: TreeNode[] } {
  const top: TreeNode[] = [];
  const outer: TreeNode[][] = [];
  let siblings = top;
  const parser = reader.parser(
    source,
    {
      open(element) {
        const node = { ...element, line: parser.endLine, children: [] };
        siblings.push(node);
        outer.push(siblings);
        siblings = node.children;
      },
      close() {
        siblings = outer.pop() as TreeNode[];
      },
      text(text) {
        const last = siblings.at(-1);
        if (last && 'text' in last) last.text += text;
        else siblings.push({ text });
      },
      comment: (comment) => siblings.push({ comment }),
      instruction: (target, text) => siblings.push({ target, data: text }),
    },
    data,
  );
  parser.end(data);
  return { root: top.find(isElement) as TreeElement, top };
}

export function replay(node: TreeNode, handler: XmlHandler): void {
  if (isElement(node)) {
    handler.open(node);
    for (const child of node.children) replay(child, handler);
    handler.close(node);
  } else if ('text' in node) handler.text(node.text);
  else if ('comment' in node) handler.comment(node.comment);
  else handler.instruction(node.target, node.data);
}
