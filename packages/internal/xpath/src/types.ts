// The grammar of sequence types and of kind tests.
import { type Scanner, WORD } from './scanner.js';
import type { ItemType, KindTest, SequenceType } from './tree.js';

export const STRING = /"(?:[^"]|"")*"|'(?:[^']|'')*'/y;

export const stringValue = (literal: string): string => {
  const quote = literal.charAt(0);
  return literal.slice(1, -1).replaceAll(quote + quote, quote);
};

export const KINDS = new Set([
  ...['node', 'text', 'comment', 'namespace-node', 'processing-instruction', 'document-node'],
  ...['element', 'attribute', 'schema-element', 'schema-attribute'],
]);

function insideKindTest(of: string, scanner: Scanner): Partial<KindTest> {
  if (of.startsWith('schema-')) return { name: scanner.expectName(), hasType: true };
  if (scanner.sees(')')) return {};
  if (of === 'document-node') {
    if (!scanner.sees('element') && !scanner.sees('schema-element')) throw scanner.unexpected();
    const element = takeKindTest(scanner);
    if (!element) throw scanner.unexpected();
    return { element };
  }
  if (of === 'processing-instruction') {
    const literal = scanner.match(STRING)?.[0];
    const local = literal === undefined ? scanner.match(WORD)?.[0] : stringValue(literal).trim();
    return local === undefined ? {} : { name: { local } };
  }
  if (of !== 'element' && of !== 'attribute') return {};
  const name = scanner.take('*') ? undefined : scanner.expectName();
  if (!scanner.take(',')) return { name };
  scanner.expectName();
  if (of === 'element') scanner.take('?');
  return { name, hasType: true };
}

export function takeKindTest(scanner: Scanner): KindTest | undefined {
  const { start } = scanner;
  const of = scanner.peek(WORD) ?? '';
  if (!KINDS.has(of) || !scanner.seesAll(of, '(')) return undefined;
  scanner.expect(of);
  scanner.expect('(');
  const inside = insideKindTest(of, scanner);
  scanner.expect(')');
  return { ...inside, kind: 'kind-test', of, start, end: scanner.end };
}

/** What follows the opening parenthesis of `function(`, `map(` or `array(`. Gives the type of a function's result. */
function readSignature(of: 'function' | 'map' | 'array', scanner: Scanner): SequenceType | undefined {
  if (scanner.take('*')) scanner.expect(')');
  else if (of === 'function') {
    scanner.list(')', () => readSequenceType(scanner));
    scanner.expect('as');
    return readSequenceType(scanner);
  } else {
    if (of === 'map') {
      scanner.expectName();
      scanner.expect(',');
    }
    readSequenceType(scanner);
    scanner.expect(')');
  }
  return undefined;
}

function readItemType(scanner: Scanner): ItemType {
  const { start } = scanner;
  if (scanner.take('(')) {
    const inner = readItemType(scanner);
    scanner.expect(')');
    return inner;
  }
  const of = (['item', 'function', 'map', 'array'] as const).find((word) => scanner.seesAll(word, '('));
  if (!of) return takeKindTest(scanner) ?? readAtomicType(scanner);
  scanner.expect(of);
  scanner.expect('(');
  if (of === 'item') scanner.expect(')');
  const result = of === 'item' ? undefined : readSignature(of, scanner);
  return { kind: 'other-type', of, ...(result && { result }), start, end: scanner.end };
}

function readAtomicType(scanner: Scanner): ItemType {
  const { start } = scanner;
  return { kind: 'atomic-type', name: scanner.expectName(), start, end: scanner.end };
}

/** The type after `cast as` and `castable as`. */
export function readSingleType(scanner: Scanner): SequenceType {
  const { start } = scanner;
  return { item: readAtomicType(scanner), occurrence: scanner.take('?') ? '?' : '', start, end: scanner.end };
}

export function readSequenceType(scanner: Scanner): SequenceType {
  const { start } = scanner;
  if (scanner.seesAll('empty-sequence', '(')) {
    for (const token of ['empty-sequence', '(', ')']) scanner.expect(token);
    return { item: undefined, occurrence: '', start, end: scanner.end };
  }
  const item = readItemType(scanner);
  // A sign after a type always belongs to the type, even where it could be an operator.
  const occurrence = (['?', '*', '+'] as const).find((sign) => scanner.take(sign)) ?? '';
  return { item, occurrence, start, end: scanner.end };
}
