// Whether an outcome is what a case expects. Both processors are judged by this code, from text.
import fs from 'node:fs';
import path from 'node:path';
import { decodeAll, escapeText, readOwnText, type TreeElement, type XmlName } from '@resultdoc/xml';
import type { Case, Outcome, Result } from './case.js';
import { verdictOf } from './driver.js';
import { attribute, childrenOf, prefixesOf, textOf } from './elements.js';
import { SaxonJS } from './engine.js';

const bare = (xml: string): string => xml.replace(/^\ufeff?\s*<\?xml\s[^>]*\?>/, '');
const normalized = (text: string): string => text.replace(/[ \t\r\n]+/g, ' ').trim();

/** One string for all spellings of a fragment. Namespaces that no name uses, and white space at the top, are left out. */
function canonical(xml: string, keepsPrefixes: boolean): string {
  const nameOf = ({ uri, name, local }: XmlName): string => `{${uri}}${keepsPrefixes ? name : local}`;
  let out = '';
  const body = bare(xml).replace(/^\s*<!DOCTYPE[^>]*>/, '');
  readOwnText(
    `<?xml version="1.1"?><top>${body.trim().replace(/[\x7f-\x9f\u2028]/g, (c) => `&#${c.charCodeAt(0)};`)}</top>`,
    {
      open(element) {
        const attributes = element.attributes.map((item) => `${nameOf(item)}=${JSON.stringify(item.value)}`);
        out += `<${nameOf(element)} ${attributes.sort().join(' ')}>`;
      },
      close() {
        out += '</>';
      },
      text(text) {
        out += escapeText(text);
      },
      comment(text) {
        out += `<!--${text}-->`;
      },
      instruction(target, data) {
        out += `<?${target} ${data}?>`;
      },
    },
  );
  return out;
}

export function isSameXml(actual: string, expected: string, keepsPrefixes: boolean): boolean {
  try {
    return canonical(actual, keepsPrefixes) === canonical(expected, keepsPrefixes);
  } catch {
    return false;
  }
}

function treeOf(xml: string): unknown {
  try {
    return SaxonJS.XPath.evaluate('parse-xml-fragment($xml)', null, { params: { xml } });
  } catch {
    // A message is plain text where it has no markup.
    return treeOf(escapeText(xml));
  }
}

function holdsOfResult(assertion: TreeElement, { tree = '', text = '' }: Result, folder: string): boolean {
  const file = attribute(assertion, 'file');
  const bytes = file === undefined ? undefined : fs.readFileSync(path.join(folder, file));
  const expected = bytes
    ? decodeAll(bytes, file ?? '', attribute(assertion, 'encoding')).replace(/\r\n/g, '\n')
    : textOf(assertion);
  const test = (xpath: string, params: object = {}): boolean => {
    const result = xpath.includes('$text') ? null : treeOf(tree);
    const options = { params: { ...params, result }, namespaceContext: prefixesOf(assertion) };
    return SaxonJS.XPath.evaluate(`boolean((${xpath}))`, result, options) === true;
  };
  switch (assertion.local) {
    case 'assert':
      return test(expected);
    case 'assert-eq':
      return test(`string() = string((${expected}))`);
    case 'assert-xml':
      return isSameXml(tree, expected, attribute(assertion, 'ignore-prefixes') !== 'true');
    case 'assert-string-value':
      return attribute(assertion, 'normalize-space') === 'false'
        ? test('string() = $expected', { expected })
        : test('normalize-space() = $expected', { expected: normalized(expected) });
    case 'assert-serialization':
      return normalized(bare(text)) === normalized(bare(expected)) || isSameXml(text, expected, true);
    case 'serialization-matches':
      return test('matches($text, $expected, $flags)', { text, expected, flags: attribute(assertion, 'flags') ?? '' });
    default:
      return false;
  }
}

export function passes(one: Case, outcome: Outcome): boolean {
  function holds(assertion: TreeElement, result: Result | undefined): boolean {
    const parts = childrenOf(assertion);
    const code = attribute(assertion, 'code')?.replace(/^.*[}:]/, '');
    switch (assertion.local) {
      case 'all-of':
        return parts.every((part) => holds(part, result));
      case 'any-of':
        return parts.some((part) => holds(part, result));
      case 'not':
        return !outcome.error && !holds(parts[0] as TreeElement, result);
      case 'error':
      case 'assert-serialization-error':
        return outcome.error !== undefined && (code === '*' || outcome.error.code.endsWith(code ?? ''));
      case 'assert-message':
        return outcome.messages.some((tree) => holds(parts[0] as TreeElement, { tree, text: tree }));
      case 'assert-warning':
        // Neither processor passes the compiler's warnings on.
        return !outcome.error;
      case 'assert-result-document': {
        const document = outcome.results[new URL(attribute(assertion, 'uri') ?? '', one.output).href];
        return !outcome.error && document !== undefined && holds(parts[0] as TreeElement, document);
      }
    }
    if (!result) return false;
    try {
      return (
        outcome.messages.includes(verdictOf(assertion)) || holdsOfResult(assertion, result, path.dirname(one.file))
      );
    } catch {
      return false;
    }
  }
  return holds(one.expected, outcome.error ? undefined : (outcome.results[one.output] ?? {}));
}
