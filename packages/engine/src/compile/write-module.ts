import {
  escapeText,
  isElement,
  NO_SCOPE,
  type Scope,
  type TreeElement,
  tagStart,
  XML_DECLARATION,
} from '@resultdoc/xml';

export interface WrittenModule {
  text: string;
  /** The lines of the text that the original does not have, in order. */
  addedLines: number[];
}

/**
 * Writes a module with each start tag ending on its original line. Line breaks go inside tags, where they mean nothing.
 * The compiler gives a wrong line to a tag that shares one with the tag before, so `spreads` puts such a tag on a line
 * of its own.
 */
export function writeModule(root: TreeElement, spreads: boolean): WrittenModule {
  const addedLines: number[] = [];
  let text = XML_DECLARATION;
  let line = 1;
  function lineBreaksFor(element: TreeElement): number {
    const breaks = element.line - line;
    if (breaks > 0) {
      line = element.line;
      return breaks;
    }
    if (!spreads) return 0;
    addedLines.push(line + addedLines.length + 1);
    return 1;
  }
  function write(element: TreeElement, outer: Scope): void {
    text += `${tagStart(element, outer)}${'\n'.repeat(lineBreaksFor(element))}>`;
    for (const child of element.children) {
      if (isElement(child)) write(child, element.scope);
      else if ('text' in child) text += escapeText(child.text).replaceAll('\n', '&#10;');
    }
    text += `</${element.name}>`;
  }
  write(root, NO_SCOPE);
  return { text, addedLines };
}
