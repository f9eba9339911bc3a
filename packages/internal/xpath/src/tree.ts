// The syntax tree. Each node knows the part of the text that it came from, so an edit can leave the rest as it was written.

export interface Span {
  start: number;
  end: number;
}

/** A name as it is written. It has `prefix` or `uri` or neither. In a name test, `*` stands for any prefix or local part. */
export interface Name {
  prefix?: string;
  uri?: string;
  local: string;
}

export type Axis =
  | 'child'
  | 'descendant'
  | 'attribute'
  | 'self'
  | 'descendant-or-self'
  | 'following-sibling'
  | 'following'
  | 'namespace'
  | 'parent'
  | 'ancestor'
  | 'preceding-sibling'
  | 'preceding'
  | 'ancestor-or-self';

/** A test such as `text()`, `element(a, xs:string)` or `document-node(element(a))`. */
export interface KindTest extends Span {
  kind: 'kind-test';
  /** The word before the parenthesis. */
  of: string;
  /** Undefined if any name will do. */
  name?: Name | undefined;
  hasType?: boolean;
  element?: KindTest | undefined;
}

export interface NameTest extends Span {
  kind: 'name-test';
  name: Name;
}

export type ItemType =
  | KindTest
  | (Span & { kind: 'atomic-type'; name: Name })
  // `result` is set for a function test that has a signature.
  | (Span & { kind: 'other-type'; of: 'item' | 'function' | 'map' | 'array'; result?: SequenceType });

export interface SequenceType extends Span {
  /** Undefined for `empty-sequence()`. */
  item: ItemType | undefined;
  occurrence: '' | '?' | '*' | '+';
}

export interface Literal extends Span {
  kind: 'literal';
  type: 'string' | 'integer' | 'decimal' | 'double';
  /** A string's own characters, or a number as it is written. */
  value: string;
}

export interface Variable extends Span {
  kind: 'variable';
  name: Name;
}

/** `..` is a step too, and so are `a` and `@a`. */
export interface Step extends Span {
  kind: 'step';
  axis: Axis;
  test: KindTest | NameTest;
}

/** One predicate, on a step or on anything else. In `a[1][2]`, the base of the second is the first. */
export interface Filter extends Span {
  kind: 'filter';
  base: Expression;
  predicate: Expression;
}

/** `left` is undefined in a path that begins at the root. In `/` alone, so is `right`. */
export interface Path extends Span {
  kind: 'path';
  operator: '/' | '//';
  left: Expression | undefined;
  right: Expression | undefined;
}

export interface Binary extends Span {
  kind: 'binary';
  /** `union` is given as `|`. */
  operator: string;
  left: Expression;
  right: Expression;
}

export interface TypeTest extends Span {
  kind: 'type-test';
  operator: 'instance' | 'treat' | 'castable' | 'cast';
  operand: Expression;
  type: SequenceType;
}

/** In `a => f(b)`, the first argument is `a`, and the span begins with it. */
export interface Call extends Span {
  kind: 'call';
  name: Name;
  nameSpan: Span;
  args: Expression[];
}

export interface FunctionReference extends Span {
  kind: 'function-reference';
  name: Name;
  nameSpan: Span;
  arity: number;
}

export interface Parameter {
  name: Name;
  type: SequenceType | undefined;
}

export interface Clause {
  name: Name;
  value: Expression;
}

export interface Binding extends Span {
  kind: 'binding';
  keyword: 'for' | 'let' | 'some' | 'every';
  clauses: Clause[];
  body: Expression;
}

export type Expression =
  | Literal
  | Variable
  | Step
  | Filter
  | Path
  | Binary
  | TypeTest
  | Call
  | FunctionReference
  | Binding
  | (Span &
      (
        | { kind: 'context-item' }
        // The `?` that stands for an argument.
        | { kind: 'placeholder' }
        // Parentheses, which may be empty.
        | { kind: 'group'; content: Expression | undefined }
        | { kind: 'sequence'; items: Expression[] }
        | { kind: 'unary'; operator: '+' | '-'; operand: Expression }
        | { kind: 'if'; test: Expression; whenTrue: Expression; whenFalse: Expression }
        | { kind: 'dynamic-call'; callee: Expression; args: Expression[] }
        | { kind: 'inline-function'; params: Parameter[]; body: Expression | undefined }
        // `key` is set only for a key in parentheses.
        | { kind: 'lookup'; base: Expression | undefined; key: Expression | undefined }
        // Keys and values take turns.
        | { kind: 'map'; members: Expression[] }
        | { kind: 'array'; members: Expression[] }
      ));

/** The text is not in the language. `offset` counts from 0. */
export class XPathSyntaxError extends SyntaxError {
  readonly offset: number;

  constructor(message: string, offset: number) {
    super(message);
    this.offset = offset;
  }
}

/** In a value template, a "}" that is neither doubled nor the end of an expression. */
export class LoneBraceError extends XPathSyntaxError {}
