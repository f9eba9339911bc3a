// Simple static types. They serve to leave out a stand-in where it cannot matter, so a type may allow more than an
// expression can give, and never less.
import { attributeOf, type TreeElement } from '@resultdoc/xml';
import {
  ARITHMETIC,
  attempt,
  type Binary,
  COMPARISONS,
  type Expression,
  parseSequenceType,
  type SequenceType,
  XPathSyntaxError,
} from '@resultdoc/xpath';
import type { Binder, Code } from './code.js';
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
}

export const ANY: Type = { kinds: ['boolean', 'number', 'string', 'node', 'other'], most: 'many', mayBeEmpty: true };
const EMPTY: Type = { kinds: [], most: 'one', mayBeEmpty: true };

const one = (...kinds: ItemKind[]): Type => ({ kinds, most: 'one', mayBeEmpty: false });
const optional = (type: Type): Type => ({ ...type, mayBeEmpty: true });
const many = ({ kinds }: Type): Type => ({ kinds, most: 'many', mayBeEmpty: true });

export const mayBe = ({ kinds }: Type, kind: ItemKind): boolean => kinds.includes(kind);

export const isOnly = ({ kinds }: Type, ...allowed: ItemKind[]): boolean =>
  kinds.every((kind) => allowed.includes(kind));

/** Whether it is always exactly one item of this kind. */
export const isOne = (type: Type, kind: ItemKind): boolean =>
  isOnly(type, kind) && type.most === 'one' && !type.mayBeEmpty;

function either(types: readonly Type[]): Type {
  return {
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
    standard(`string concat string-join normalize-space name local-name namespace-uri substring substring-before
      substring-after translate lower-case upper-case replace generate-id format-number encode-for-uri system-property`),
    one('string'),
  ],
  [standard('resolve-uri base-uri document-uri static-base-uri'), optional(one('string'))],
  [standard('tokenize'), many(one('string'))],
  [standard('position last count number string-length'), one('number')],
  [standard('round floor ceiling abs'), optional(one('number'))],
  [standard('doc root'), optional(one('node'))],
  [standard('key id idref element-with-id document'), many(one('node'))],
];

const NUMERIC_TYPES =
  /^(?:numeric|decimal|double|float|\w*[iI]nteger|(?:unsigned)?(?:[lL]ong|[iI]nt|[sS]hort|[bB]yte))$/;

function ofAtomicType(name: string | undefined): Type {
  const local = name?.startsWith(XS) ? localOf(name) : 'anyAtomicType';
  if (local === 'anyAtomicType') return one('boolean', 'number', 'string', 'other');
  if (local === 'boolean') return one('boolean');
  if (NUMERIC_TYPES.test(local)) return one('number');
  // Other types, such as xs:token, are strings too, and a few are lists.
  return ['string', 'untypedAtomic', 'anyURI'].includes(local) ? one('string') : many(one('string', 'other'));
}

function ofSequenceType({ item, occurrence }: SequenceType, { namespaces }: Setting): Type {
  if (!item) return EMPTY;
  let type = one(item.kind === 'kind-test' ? 'node' : 'other');
  if (item.kind === 'atomic-type') type = ofAtomicType(expanded(item.name, namespaces));
  if (item.kind === 'other-type' && item.of === 'item') type = one(...ANY.kinds);
  if (occurrence === '') return type;
  return occurrence === '?' ? optional(type) : many(type);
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
        return one(node.type === 'string' ? 'string' : 'number');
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
        return code.setting.compatible || isOne(of(node.operand), 'number') ? one('number') : optional(one('number'));
      case 'binary':
        return this.#ofBinary(node, code);
      case 'type-test':
        if (node.operator === 'instance' || node.operator === 'castable') return one('boolean');
        return ofSequenceType(node.type, code.setting);
      case 'call':
        return node.args.some(({ kind }) => kind === 'placeholder')
          ? one('other')
          : this.#ofCall(code.functionName(node.name) ?? '');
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
    if (operator === 'to') return many(one('number'));
    if (operator === '!') return many(this.of(right, code));
    if (!ARITHMETIC.includes(operator)) return many(one('node'));
    const operands = [left, right].map((operand) => this.of(operand, code));
    if (operands.some((type) => mayBe(type, 'other'))) return optional(one('number', 'other'));
    return code.setting.compatible || operands.every((type) => isOne(type, 'number'))
      ? one('number')
      : optional(one('number'));
  }

  #ofCall(name: string): Type {
    if (name.startsWith(XS)) return optional(ofAtomicType(name));
    return RESULTS.find(([names]) => names.has(name))?.[1] ?? this.#ofAll(this.#stylesheet.declared('function', name));
  }

  #ofVariable(binder: Binder, code: Code): Type {
    if (binder.kind === 'global') return this.#ofAll(this.#stylesheet.declared('variable', binder.name));
    // If the compiler leaves it out, the name stands for another variable.
    if (binder.kind === 'local') return isConditional(binder.element) ? ANY : this.#ofAll([binder.element]);
    if (binder.kind === 'parameter') return binder.type ? ofSequenceType(binder.type, code.setting) : ANY;
    const type = this.of(binder.value, code);
    return binder.kind === 'let' ? type : one(...type.kinds);
  }

  #ofAll(declarations: readonly TreeElement[]): Type {
    if (declarations.length === 0 || this.#stylesheet.hidesDeclarations) return ANY;
    return either(
      declarations.map((element) => {
        if (!this.#declared.has(element)) {
          // A variable that depends on itself finds this.
          this.#declared.set(element, ANY);
          this.#declared.set(element, this.#ofDeclaration(element));
        }
        return this.#declared.get(element) as Type;
      }),
    );
  }

  #ofDeclaration(element: TreeElement): Type {
    if (element.attributes.some(({ name }) => name.startsWith('_'))) return ANY;
    const as = attributeOf(element, 'as');
    if (as !== undefined) {
      const type = attempt(() => parseSequenceType(as));
      return type instanceof XPathSyntaxError ? ANY : ofSequenceType(type, this.#stylesheet.entryOf(element).setting);
    }
    if (!isXsl(element, 'variable')) return ANY;
    const select = this.#stylesheet.codeOf(element, 'select');
    if (select) return select.trees[0] ? this.of(select.trees[0], select) : ANY;
    // White space alone makes a tree or an empty string, as xml:space has it.
    return hasContent(element) ? one('node') : one('string', 'node');
  }
}

/** To be asked with `once`. */
export const typesOf = (stylesheet: Stylesheet): Types => new Types(stylesheet);
