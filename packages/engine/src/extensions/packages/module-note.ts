// What the rules must know about a module of a used package. It stands in the module as data, so that it lasts when the linked
// modules are stored and compiled again.
import { isElement, type TreeElement, withAttributes } from '@resultdoc/xml';
import { stringLiteral } from '../../params.js';
import type { Context } from '../../rewrite/rule.js';
import type { SpaceRule } from '../../sef/declarations.js';

export interface ModuleNote {
  suffix: string;
  /** For xsl:evaluate. See `Bindings.functionTable`. */
  functions?: Record<string, string> | undefined;
  /** Set if the package strips other white space than the top-level one. */
  space?: SpaceRule[] | undefined;
}

const NOTE = 'urn:resultdoc:package';

export function noteElement(note: ModuleNote, root: TreeElement): TreeElement {
  const name = { name: 'note', local: 'note', uri: NOTE };
  const element = { ...root, ...name, scope: new Map([...root.scope, ['', NOTE]]), attributes: [], children: [] };
  return withAttributes(element, { json: JSON.stringify(note) });
}

/** Undefined outside a used package. */
export function noteAt({ stylesheet, original }: Context): ModuleNote | undefined {
  const last = stylesheet.entryOf(original).module.root.children.at(-1);
  return last && isElement(last) && last.uri === NOTE ? JSON.parse(last.attributes[0]?.value as string) : undefined;
}

/** The first argument, with its comma, of a run-time function that looks up documents for a package. Empty if none is needed. */
export function spaceArgument(context: Context): string {
  const space = noteAt(context)?.space;
  return space ? `${stringLiteral(JSON.stringify(space))}, ` : '';
}
