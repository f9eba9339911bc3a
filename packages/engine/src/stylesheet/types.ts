// Simple static types. They serve to leave out a rule where it cannot matter, so a type may allow more than an
// expression can give, and never less.
import type { TreeElement } from '@resultdoc/xml';
import {
  ARITHMETIC,
  type Binary,
  type Call,
  COMPARISONS,
  type Expression,
  type Literal,
  type SequenceType,
} from '@resultdoc/xpath';
import type { Binder, Code } from './code.js';
import { declaredType } from './declared-types.js';
import type { Stylesheet } from './model.js';
import { expanded, localOf, standard, XS } from './names.js';
import type { Setting } from './setting.js';
import { hasContent, isConditional, isXsl } from './xslt-tree.js';

/** A `string` may be untyped, or a URI. `other` is anything else, such as a date or a map. */
export type ItemKind = 'boolean' | 'number' | 'string' | 'node' | 'other';

export interface Type {
  kinds: readonly ItemKind[];
  /** How many items it has at most. */
  most: 'one' | 'many';
  mayBeEmpty: boolean;
  /** What its numbers are, if that is known. A `count` is a short integer, and `exact` is any integer or decimal. */
  numbers?: 'count' | 'exact' | 'double' | undefined;
  /** Set if it plainly may hold a URI or untyped text, which must be converted where a string is needed. */
  needsConversion?: boolean | undefined;
}

export const ANY: Type = { kinds: ['boolean', 'number', 'string', 'node', 'other'], most: 'many', mayBeEmpty: true };
const EMPTY: Type = { kinds: [], most: 'one', mayBeEmpty: true };

const one = (...kinds: ItemKind[]): Type => ({ kinds, most: 'one', mayBeEmpty: false });
const optional = (type: Type): Type => ({ ...type, mayBeEmpty: true });
const many = (type: Type): Type => ({ ...type, most: 'many', mayBeEmpty: true });
const number = (numbers: Type['numbers']): Type => ({ ...one('number'), numbers });

const CONVERTIBLE: Type = { ...one('string'), needsConversion: true };

export const mayBe = ({ kinds }: Type, kind: ItemKind): boolean => kinds.includes(kind);

export const isOnly = ({ kinds }: Type, ...allowed: ItemKind[]): boolean =>
  kinds.every((kind) => allowed.includes(kind));

/** Whether it is always exactly one item of this kind. */
export const isOne = (type: Type, kind: ItemKind): boolean =>
  isOnly(type, kind) && type.most === 'one' && !type.mayBeEmpty;

/** Whether it may hold an integer or a decimal. A node or a string counts as a double in arithmetic. */
export const mayBeExact = (type: Type): boolean => mayBe(type, 'number') && type.numbers !== 'double';

export const isExact = (type: Type): boolean => isOnly(type, 'number') && (type.numbers ?? 'double') !== 'double';

function numbersOfEither(types: readonly Type[]): Type['numbers'] {
  const all = new Set(types.filter((type) => mayBe(type, 'number')).map(({ numbers }) => numbers));
  if (all.size === 1) return [...all][0];
  return all.has(undefined) || all.has('double') ? undefined : 'exact';
}

/** What arithmetic on these gives. */
function numbersFrom(operands: readonly Type[]): Type['numbers'] {
  if (!operands.every(mayBeExact)) return 'double';
  return operands.every(isExact) ? 'exact' : undefined;
}

function either(types: readonly Type[]): Type {
  return {
    numbers: numbersOfEither(types),
    needsConversion: types.some(({ needsConversion }) => needsConversion) || undefined,
    kinds: [...new Set(types.flatMap(({ kinds }) => kinds))],
    most: types.some(({ most }) => most === 'many') ? 'many' : 'one',
    mayBeEmpty: types.some(({ mayBeEmpty }) => mayBeEmpty),
  };
}

const RESULTS: Array<[ReadonlySet<string>, Type]> = [
  [
    standard(`not boolean true false exists empty contains starts-with ends-with contains-token matches lang has-children
      deep-equal doc-available unparsed-text-available function-available element-available`),
    one('boolean'),
  ],
  [
    standard(`string concat string-join normalize-space name local-name substring substring-before
      substring-after translate lower-case upper-case replace generate-id format-number encode-for-uri system-property`),
    one('string'),
  ],
  [standard('namespace-uri'), CONVERTIBLE],
  [
    standard('resolve-uri base-uri document-uri static-base-uri namespace-uri-from-QName namespace-uri-for-prefix'),
    optional(CONVERTIBLE),
  ],
  [standard('tokenize'), many(one('string'))],
  [standard('format-integer codepoints-to-string normalize-unicode iri-to-uri escape-html-uri'), one('string')],
  [standard('format-date format-dateTime format-time unparsed-text'), optional(one('string'))],
  [standard('position last count string-length'), number('count')],
  [standard('string-to-codepoints index-of'), many(number('count'))],
  [standard('number'), number('double')],
  [standard('doc root'), optional(one('node'))],
  [standard('key id idref element-with-id document'), many(one('node'))],
];

const ROUNDING = standard('round round-half-to-even floor ceiling abs');

const NUMERIC_TYPES =
  /^(?:numeric|decimal|double|float|\w*[iI]nteger|(?:unsigned)?(?:[lL]ong|[iI]nt|[sS]hort|[bB]yte))$/;

function ofAtomicType(name: string | undefined): Type {
  const local = name?.startsWith(XS) ? localOf(name) : 'anyAtomicType';
  if (local === 'anyAtomicType') return one('boolean', 'number', 'string', 'other');
  if (local === 'boolean') return one('boolean');
  if (local === 'double') return number('double');
  if (NUMERIC_TYPES.test(local)) return number(local === 'numeric' || local === 'float' ? undefined : 'exact');
  if (/^(?:date|dateTime|time|\w*[dD]uration|QName)$/.test(local)) return one('other');
  if (local === 'untypedAtomic' || local === 'anyURI') return CONVERTIBLE;
  // Other types, such as xs:token, are strings too, and a few are lists.
  return local === 'string' ? one('string') : many(one('string', 'other'));
}

function ofSequenceType({ item, occurrence }: SequenceType, { namespaces }: Setting): Type {
  if (!item) return EMPTY;
  let type = one(item.kind === 'kind-test' ? 'node' : 'other');
  if (item.kind === 'atomic-type') type = ofAtomicType(expanded(item.name, namespaces));
  if (item.kind === 'other-type' && item.of === 'item') type = one(...ANY.kinds);
  if (occurrence === '') return type;
  return occurrence === '?' ? optional(type) : many(type);
}

function ofLiteral({ type, value }: Literal): Type {
  if (type === 'string') return one('string');
  if (type === 'double') return number('double');
  return number(type === 'integer' && value.length < 10 ? 'count' : 'exact');
}

/** The types of the expressions of one stylesheet. */
export class Types {
  readonly #stylesheet: Stylesheet;
  readonly #declared = new Map<TreeElement, Type>();

  constructor(stylesheet: Stylesheet) {
    this.#stylesheet = stylesheet;
  }

  /** `node` is in one of the trees of `code`. */
  of(node: Expression, code: Code): Type {
    const of = (part: Expression): Type => this.of(part, code);
    switch (node.kind) {
      case 'literal':
        return ofLiteral(node);
      case 'variable':
        return this.#ofVariable(code.binders.get(node) as Binder, code);
      case 'context-item':
        return one(...ANY.kinds);
      case 'step': {
        const isNamed = node.test.kind === 'name-test' && ![node.test.name.local, node.test.name.prefix].includes('*');
        const isSingle = node.axis === 'self' || node.axis === 'parent' || (node.axis === 'attribute' && isNamed);
        return isSingle ? optional(one('node')) : many(one('node'));
      }
      case 'path':
        return many(node.right && node.right.kind !== 'context-item' ? of(node.right) : one('node'));
      case 'filter': {
        const isPosition = node.predicate.kind === 'literal' && node.predicate.type !== 'string';
        return { ...optional(of(node.base)), ...(isPosition && { most: 'one' }) };
      }
      case 'group':
        return node.content ? of(node.content) : EMPTY;
      case 'sequence':
        return many(either(node.items.map(of)));
      case 'if':
        return either([of(node.whenTrue), of(node.whenFalse)]);
      case 'binding':
        if (node.keyword === 'let') return of(node.body);
        return node.keyword === 'for' ? many(of(node.body)) : one('boolean');
      case 'unary':
        return this.#ofArithmetic([of(node.operand)], code);
      case 'binary':
        return this.#ofBinary(node, code);
      case 'type-test':
        if (node.operator === 'instance' || node.operator === 'castable') return one('boolean');
        return ofSequenceType(node.type, code.setting);
      case 'call':
        return node.args.some(({ kind }) => kind === 'placeholder') ? one('other') : this.#ofCall(node, code);
      case 'function-reference':
      case 'inline-function':
      case 'map':
      case 'array':
        return one('other');
      case 'dynamic-call':
      case 'lookup':
      case 'placeholder':
        return ANY;
    }
  }

  #ofBinary({ operator, left, right }: Binary, code: Code): Type {
    if (['and', 'or', '=', '!=', '<', '<=', '>', '>='].includes(operator)) return one('boolean');
    if (COMPARISONS.includes(operator)) return optional(one('boolean'));
    if (operator === '||') return one('string');
    if (operator === 'to') return many(number('exact'));
    if (operator === '!') return many(this.of(right, code));
    if (!ARITHMETIC.includes(operator)) return many(one('node'));
    const operands = [left, right].map((operand) => this.of(operand, code));
    if (operands.some((type) => mayBe(type, 'other'))) return optional(one('number', 'other'));
    const type = this.#ofArithmetic(operands, code);
    if (operator === 'idiv') return { ...type, numbers: 'exact' };
    const isShort = type.numbers === 'exact' && operands.every(({ numbers }) => numbers === 'count');
    return isShort && ['+', '-', 'mod'].includes(operator) ? { ...type, numbers: 'count' } : type;
  }

  #ofArithmetic(operands: Type[], { setting }: Code): Type {
    if (setting.compatible) return number('double');
    const type = number(numbersFrom(operands));
    return operands.every((operand) => isOne(operand, 'number')) ? type : optional(type);
  }

  #ofCall({ name: written, args: [first] }: Call, code: Code): Type {
    const name = code.functionName(written) ?? '';
    if (name.startsWith(XS)) return optional(ofAtomicType(name));
    if (first && ROUNDING.has(name)) {
      const type = this.of(first, code);
      return optional(number(isExact(type) ? type.numbers : numbersFrom([type])));
    }
    return RESULTS.find(([names]) => names.has(name))?.[1] ?? this.#ofAll(this.#stylesheet.declared('function', name));
  }

  #ofVariable(binder: Binder, code: Code): Type {
    if (binder.kind === 'global') return this.#ofAll(this.#stylesheet.declared('variable', binder.name));
    // If the compiler leaves it out, the name stands for another variable.
    if (binder.kind === 'local') return isConditional(binder.element) ? ANY : this.#ofAll([binder.element]);
    if (binder.kind === 'parameter') return binder.type ? ofSequenceType(binder.type, code.setting) : ANY;
    const type = this.of(binder.value, code);
    return binder.kind === 'let' ? type : { ...type, most: 'one', mayBeEmpty: false };
  }

  #ofAll(declarations: readonly TreeElement[]): Type {
    if (declarations.length === 0 || this.#stylesheet.hidesDeclarations) return ANY;
    return either(
      declarations.map((element) => {
        if (!this.#declared.has(element)) {
          // A variable that depends on itself finds this.
          this.#declared.set(element, ANY);
          this.#declared.set(element, this.ofDeclaration(element));
        }
        return this.#declared.get(element) as Type;
      }),
    );
  }

  ofDeclaration(element: TreeElement): Type {
    if (element.attributes.some(({ name }) => name.startsWith('_'))) return ANY;
    const type = declaredType(element);
    if (type) return ofSequenceType(type, this.#stylesheet.entryOf(element).setting);
    if (!isXsl(element, 'variable')) return ANY;
    const select = this.#stylesheet.codeOf(element, 'select');
    if (select) return select.trees[0] ? this.of(select.trees[0], select) : ANY;
    // White space alone makes a tree or an empty string, as xml:space has it.
    return hasContent(element) ? one('node') : one('string', 'node');
  }
}

/** To be asked with `once`. */
export const typesOf = (stylesheet: Stylesheet): Types => new Types(stylesheet);
