// Gives a declaration, and all that is in it, the linked names.
import { attributeOf, isElement, type TreeElement, withAttributes } from '@resultdoc/xml';
import { expandName } from '../../params.js';
import { asFixedText } from '../../rewrite/value-templates.js';
import type { Code } from '../../stylesheet/code.js';
import type { Entry } from '../../stylesheet/model.js';
import { spellingsOf } from '../../stylesheet/names.js';
import { declarationOf } from '../../stylesheet/positions.js';
import { isXsl, XSL } from '../../stylesheet/xslt-tree.js';
import type { Bindings } from './bindings.js';
import { unnamedFormat } from './computed-names.js';
import { isOneMode, modesAt } from './declarations.js';
import { linkedXPath, respelled } from './in-xpath.js';
import { tokensOf } from './name-tests.js';
import type { Identifier, Kind } from './selections.js';

export const prefixOf = (written: string): string | undefined => /^([^:{]+):/.exec(written.trim())?.[1];

/** The attributes that have names which are local to a package, by their element. */
const LOCAL_NAMES: Record<string, string[]> = {
  key: ['name'],
  accumulator: ['name'],
  'decimal-format': ['name'],
  'character-map': ['name', 'use-character-maps'],
  output: ['name', 'use-character-maps'],
  'result-document': ['use-character-maps'],
  mode: ['use-accumulators'],
  'source-document': ['use-accumulators'],
  'merge-source': ['use-accumulators'],
};

function linkedCode(code: Code, entry: Entry, bindings: Bindings): string {
  const isInAccumulator = isXsl(declarationOf(entry).element, 'accumulator') && entry.element.local !== 'accumulator';
  const resolve = (identifier: Identifier): string | undefined =>
    isInAccumulator && identifier.name === 'Q{}value' ? undefined : bindings.resolve(identifier, entry);
  const { suffix } = bindings;
  return linkedXPath(code, resolve, suffix ? { suffix, functions: () => bindings.functionTable() } : undefined);
}

function linkedReference(kind: Kind, written: string, entry: Entry, bindings: Bindings): string {
  const name = expandName(written, entry.setting.namespaces);
  const linked = name && bindings.resolve({ kind, name }, entry);
  return name && linked ? respelled(prefixOf(written), name, linked) : written;
}

/** Every rule and every xsl:apply-templates states its modes, as #all and the default must stay within the package. */
function linkedModes(entry: Entry, bindings: Bindings): string | undefined {
  const written = modesAt(entry);
  const isForAll = written.join() === '#all' && isXsl(entry.element, 'template');
  const modes = isForAll
    ? [...bindings.instance.own.values()].filter(({ kind }) => kind === 'mode').map(({ name }) => name)
    : written;
  const linked = modes.map((name) => (isOneMode(name) && bindings.resolve({ kind: 'mode', name }, entry)) || name);
  const spelled = linked.map((name) =>
    name.startsWith('Q{') ? spellingsOf(name, entry.setting.namespaces).at(-1) : name,
  );
  return written.length > 0 ? spelled.join(' ') : attributeOf(entry.element, 'mode');
}

function withLocalNames(element: TreeElement, suffix: string): TreeElement {
  const changes: Record<string, string> = {};
  if (isXsl(element, 'decimal-format', 'output')) changes.name = unnamedFormat(suffix);
  for (const name of LOCAL_NAMES[element.local] ?? []) {
    const value = attributeOf(element, name);
    if (value !== undefined)
      changes[name] = tokensOf(value)
        .map((token) => (token === '#all' ? token : token + suffix))
        .join(' ');
  }
  if (isXsl(element, 'result-document')) {
    const format = attributeOf(element, 'format');
    changes.format = format === undefined ? asFixedText(unnamedFormat(suffix)) : format.trim() + suffix;
  }
  return withAttributes(element, changes);
}

/** `finish` gets each element once its own names and its children are linked. */
export function linkedElement(
  original: TreeElement,
  bindings: Bindings,
  finish: (element: TreeElement, entry: Entry) => TreeElement,
): TreeElement {
  const entry = bindings.instance.pack.stylesheet.entryOf(original);
  const standardUri = original.uri === XSL ? '' : XSL;
  const attributes = original.attributes.flatMap((attribute) => {
    const code = entry.code.get(attribute);
    if (code) return { ...attribute, value: linkedCode(code, entry, bindings) };
    if (attribute.uri !== standardUri) return attribute;
    if (attribute.local === 'default-mode') return [];
    if (attribute.local !== 'use-attribute-sets') return attribute;
    const sets = tokensOf(attribute.value).map((token) => linkedReference('attribute-set', token, entry, bindings));
    return { ...attribute, value: sets.join(' ') };
  });
  const children = original.children.map((child) => {
    if (isElement(child)) return linkedElement(child, bindings, finish);
    const code = entry.code.get(child);
    return code ? { text: linkedCode(code, entry, bindings) } : child;
  });
  let element = { ...original, attributes, children };
  if (isXsl(element, 'template', 'apply-templates'))
    element = withAttributes(element, { mode: linkedModes(entry, bindings) });
  const called = isXsl(element, 'call-template') ? attributeOf(element, 'name') : undefined;
  if (called !== undefined)
    element = withAttributes(element, { name: linkedReference('template', called, entry, bindings) });
  return finish(bindings.suffix && isXsl(element) ? withLocalNames(element, bindings.suffix) : element, entry);
}
