// Gives the variables and functions in XPath their linked names.

import { ResultDocError } from '@resultdoc/core';
import { childrenOf, Editor, type Expression, type Name, spliced } from '@resultdoc/xpath';
import { Argument } from '../../rewrite/argument.js';
import { call } from '../../rewrite/calls.js';
import type { Code } from '../../stylesheet/code.js';
import { localOf, namespaceOf } from '../../stylesheet/names.js';
import { type ComputedNames, redirection } from './computed-names.js';
import type { ModuleNote } from './module-note.js';
import { describe, type Identifier } from './selections.js';

/** Keeps the user's prefix where it can, so that a message reads as the user wrote it once the suffix is cut off. */
export function respelled(prefix: string | undefined, name: string, linked: string): string {
  if (!linked.startsWith('Q{') || namespaceOf(linked) !== namespaceOf(name)) return linked;
  if (prefix !== undefined) return `${prefix}:${localOf(linked)}`;
  return linked.replace(/^Q\{\}/, '');
}

/** `resolve` gives undefined for a name that is to stay. `computed` is undefined in the top-level package. */
export function linkedXPath(
  code: Code,
  resolve: (identifier: Identifier) => string | undefined,
  computed: ComputedNames | undefined,
): string {
  function renamed(written: Name, identifier: Identifier): string | undefined {
    const linked = resolve(identifier);
    return linked === undefined || linked === identifier.name
      ? undefined
      : respelled(written.prefix, identifier.name, linked);
  }

  function edit(node: Expression): string | undefined {
    const binder = code.binders.get(node);
    if (node.kind === 'variable' && binder?.kind === 'global') {
      const name = renamed(node.name, { kind: 'variable', name: binder.name });
      return name && `$${name}`;
    }
    if (node.kind !== 'call' && node.kind !== 'function-reference') return undefined;
    // A static expression sees no function of a stylesheet.
    const name = code.purpose.isStatic ? undefined : code.functionName(node.name);
    if (name === undefined) return undefined;
    const args = childrenOf(node);
    const arity = node.kind === 'call' ? args.length : node.arity;
    const text = renamed(node.name, { kind: 'function', name, arity });
    if (text !== undefined) {
      const parts = [{ ...node.nameSpan, text }, ...args.map((each) => ({ ...each, text: editor.textOf(each) }))];
      return spliced(
        code.text,
        node,
        parts.sort((a, b) => a.start - b.start),
      );
    }
    const redirected = computed && redirection(name, arity, computed, code.setting.namespaces);
    if (!redirected) return undefined;
    if (node.kind === 'function-reference') return redirected.item();
    const texts = args.map((each) => new Argument(editor.textOf(each), each));
    return args.some(({ kind }) => kind === 'placeholder') ? call(redirected.item(), texts) : redirected.call(texts);
  }

  const editor: Editor = new Editor(code.text, edit);
  return editor.around({ start: 0, end: code.text.length }, code.trees);
}

/** For the XPath of an xsl:evaluate in a used package. Its variables are its own. */
export function evaluatedInPackage(code: Code, { suffix, functions = {} }: ModuleNote): string {
  function resolve(identifier: Identifier): string | undefined {
    const linked = identifier.kind === 'function' ? functions[`${identifier.name}#${identifier.arity}`] : undefined;
    if (linked === '')
      throw new ResultDocError(
        'XTDE3160',
        `Cannot evaluate "${code.text}": the package cannot see ${describe(identifier)}`,
      );
    return linked;
  }
  return linkedXPath(code, resolve, { suffix, functions: () => functions });
}
