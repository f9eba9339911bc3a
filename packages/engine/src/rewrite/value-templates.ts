// Some rules need the value of an attribute value template as one expression.
import type { XmlAttribute } from '@resultdoc/xml';
import { LoneBraceError, type TemplatePart, type XPathSyntaxError } from '@resultdoc/xpath';
import { stringLiteral } from '../params.js';
import type { Code } from '../stylesheet/code.js';
import { CodeRewriter } from './expressions.js';
import { type Context, staticError } from './rule.js';

/** What a value template makes of the items of an expression. Adjacent text nodes are joined without the space that parts others. */
export const joinedItems = (text: string): string =>
  `(let $items := (${text}) return string-join(data($items), if ($items instance of text()*) then '' else ' '))`;

/** A value template that gives just this text. */
export const asFixedText = (text: string): string => text.replace(/[{}]/g, '$&$&');

function stringOf(part: TemplatePart, rewriter: CodeRewriter): string {
  if (part.kind === 'fixed') return stringLiteral(part.value);
  if (!part.expression) return "''";
  const text = rewriter.expression.textOf(part.expression);
  const { kinds, most } = rewriter.typeOf(part.expression);
  if (most === 'one' && !kinds.includes('other')) return `string((${text}))`;
  if (rewriter.context.compatible && !rewriter.code.purpose.isText) return `string(data((${text}))[1])`;
  return joinedItems(text);
}

/** One expression that gives the value of a template. */
export function templateAsXPath(code: Code, context: Context): string {
  const rewriter = new CodeRewriter(code, context);
  const strings = code.parts.map((part) => stringOf(part, rewriter));
  return strings.length > 1 ? `concat(${strings.join(', ')})` : (strings[0] ?? "''");
}

/** An attribute of the element that is being rewritten. */
export class ValueTemplate {
  readonly #attribute: XmlAttribute;
  readonly #code: Code | undefined;
  readonly #context: Context;

  /** Undefined if the element has no attribute of this name. */
  static of(name: string, context: Context): ValueTemplate | undefined {
    const attribute = context.original.attributes.find((each) => each.name === name);
    return attribute && new ValueTemplate(attribute, context);
  }

  constructor(attribute: XmlAttribute, context: Context) {
    this.#attribute = attribute;
    this.#code = context.stylesheet.entryOf(context.original).code.get(attribute);
    this.#context = context;
  }

  /** Its value, if it has no expression in it. */
  get fixed(): string | undefined {
    if (!this.#code) return this.#attribute.value;
    const { parts, fault } = this.#code;
    const values = parts.flatMap((part) => (part.kind === 'fixed' ? part.value : []));
    return !fault && values.length === parts.length ? values.join('') : undefined;
  }

  /** One expression that gives its value. */
  get xpath(): string {
    if (!this.#code) return stringLiteral(this.#attribute.value);
    if (this.#code.fault) throw this.#unreadable(this.#code.fault);
    return templateAsXPath(this.#code, this.#context);
  }

  /** The compiler will not see this attribute, so it cannot be left to find the fault. */
  #unreadable(fault: XPathSyntaxError): Error {
    const { name, value } = this.#attribute;
    const element = this.#context.original;
    if (fault.offset >= value.length)
      return staticError('XTSE0350', `The braces in "${value}" do not match`, element, this.#context);
    return staticError(
      fault instanceof LoneBraceError ? 'XTSE0370' : 'XPST0003',
      `Cannot read ${name}="${value}": ${fault.message}`,
      element,
      this.#context,
    );
  }
}
