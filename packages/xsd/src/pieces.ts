import { spaceOf } from './components.js';
import { Cutter, type Piece, type PieceOptions } from './cutter.js';
import { cannotSplit, type SchemaDocument, type SchemaSet } from './schema-documents.js';

/**
 * The namespaces of the principal schemas that have global elements. A schema that only imports stands for what it
 * imports.
 */
function namespacesToCut({ principals, items, imports }: SchemaSet): string[] {
  const components = items.filter(({ element }) => spaceOf(element));
  const declaredIn = (namespace: string): string[] =>
    components.filter(({ document }) => document.namespace === namespace).map(({ element }) => element.local);
  const namespaces = new Set(principals.map(({ namespace }) => namespace));
  for (const { from, namespace } of imports) {
    const onlyImports = from.isInline
      ? !components.some(({ document }) => document === from)
      : declaredIn(from.namespace).length === 0;
    if (namespaces.has(from.namespace) && onlyImports) namespaces.add(namespace);
  }
  return [...namespaces].filter((namespace) => declaredIn(namespace).includes('element'));
}

/** Gives a function that numbers a name if it has had that before. */
export function uniqueNames(): (stem: string) => string {
  const taken = new Set<string>();
  return (stem) => {
    let name = stem;
    for (let number = 2; taken.has(name); number++) name = `${stem}-${number}`;
    taken.add(name);
    return name;
  };
}

/** Makes each piece when it is asked for. A missing component is found before the first. */
export function* cutPieces(set: SchemaSet, options: PieceOptions): Generator<Piece> {
  const ofRoots = options.roots && [...new Set([...options.roots].map(({ document }) => document.namespace))];
  const cutters = (ofRoots ?? namespacesToCut(set)).map((namespace) => new Cutter(set, namespace, options));
  if (cutters.length === 0)
    throw cannotSplit(
      "The schema declares no global element. To merge its files all the same, add `layout: 'flat'`",
      set.principals[0] as SchemaDocument,
    );
  const nameFor = uniqueNames();
  for (const cutter of cutters) yield* cutter.pieces(nameFor);
}
