// The adaptive method, by section 10 of Serialization 3.1. The engine's own writes most atomic values in another way.
import { escapeText } from '@resultdoc/xml';
import { nameOfFunction } from '../run/function-names.js';
import { isArray, isAtom, isMap, isNode, membersOf } from '../run/items.js';
import { evaluate } from '../saxon.js';
import type { Item } from '../saxon-types.js';
import { ARRAY, FN, MAP, namespaceOf, XS } from '../stylesheet/names.js';
import { digitsOfFloat } from './float-digits.js';

const PRIMITIVES =
  'float dateTime date time duration gYearMonth gYear gMonthDay gDay gMonth hexBinary base64Binary'.split(' ');

const ATOM = `if (. instance of xs:string or . instance of xs:untypedAtomic or . instance of xs:anyURI) then 'string'
  else ${['boolean', 'decimal', 'double', 'QName', ...PRIMITIVES].map((type) => `if (. instance of xs:${type}) then '${type}' else`).join(' ')} 'NOTATION'`;

const textOf = (xpath: string, item: Item): string =>
  evaluate(`$item ! (${xpath})`, { item: [item] }, null, { xs: namespaceOf(XS) }).join('');

function writeDouble(text: string): string {
  const [digits = '', exponent] = Number(text).toExponential().split('e');
  if (exponent === undefined) return text;
  return `${text === '-0' ? '-' : ''}${digits.includes('.') ? digits : `${digits}.0`}e${Number(exponent)}`;
}

function writeAtom(atom: Item): string {
  const [type, text] = [textOf(ATOM, atom), String(atom)];
  if (type === 'string') return `"${text.replaceAll('"', '""')}"`;
  if (type === 'boolean') return `${text}()`;
  if (type === 'decimal') return text;
  if (type === 'double') return writeDouble(text);
  if (type === 'QName') return textOf("'Q{' || namespace-uri-from-QName(.) || '}' || local-name-from-QName(.)", atom);
  const hasDigits = type === 'float' && Number.isFinite(Number(text));
  return `xs:${type}("${hasDigits ? textOf(`xs:double('${digitsOfFloat(Number(textOf('xs:double(.)', atom)))}')`, atom) : text}")`;
}

function writeFunction(item: Item): string {
  const name = nameOfFunction(item)?.replace(FN, 'fn:').replace(MAP, 'map:').replace(ARRAY, 'array:');
  return `${name ?? '(anonymous-function)'}#${textOf('function-arity(.)', item)}`;
}

interface Writers {
  /** For any node that can stand in a document. */
  node(node: Item): string;
  /** Applies character maps and the encoding to all else. */
  text(text: string): string;
}

export function writeAdaptively(item: Item, write: Writers): string {
  function sequence(items: Item[]): string {
    const text = items.map((each) => writeAdaptively(each, write)).join(',');
    return items.length === 1 ? text : `(${text})`;
  }
  if (isAtom(item)) return write.text(writeAtom(item));
  if (isArray(item)) return `[${membersOf(item).map(sequence).join(',')}]`;
  if (isMap(item)) {
    const entries = item.keys().map((key) => `${write.text(writeAtom(key))}:${sequence(item.get(key))}`);
    return `map{${entries.join(',')}}`;
  }
  if (!isNode(item)) return write.text(writeFunction(item));
  const name = textOf("self::attribute()/name(), self::namespace-node()/string-join(('xmlns', name()[.]), ':')", item);
  if (!name) return write.node(item);
  return write.text(`${name}="${escapeText(textOf('string()', item)).replaceAll('"', '&quot;')}"`);
}
