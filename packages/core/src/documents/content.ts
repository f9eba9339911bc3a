// A document, and the views of it in each form.
import type {
  Content,
  DocumentSource,
  Form,
  RawValue,
  ResultDocument,
  SerializationProperties,
  TreeDocument,
} from '../contract/document.js';
import { ResultDocError } from '../contract/reports-and-errors.js';
import { type FormMakers, makersFrom } from './makers.js';

/** A method by this name is shared with other copies of core, which a plugin may bring along. */
const UNDER = Symbol.for('resultdoc.underProperties');

function absent(form: Form): never {
  throw new ResultDocError('RDOP0002', `The ${form} form was not prepared: list it in the resolver's "forms"`);
}

/** One document, whose forms are each made once. */
class Forms implements Content {
  readonly make: FormMakers;
  /** What a resolver made it from, if one did. */
  readonly source: DocumentSource | undefined;
  #text: string | undefined;
  #bytes: Uint8Array | undefined;
  #node: TreeDocument['node'] | undefined;
  #value: RawValue | undefined;

  constructor(make: FormMakers, source?: DocumentSource) {
    this.make = make;
    this.source = source;
  }

  as<F extends Form>(form: F): ResultDocument<F> {
    return new View(form, this) as Content as ResultDocument<F>;
  }

  get text(): string {
    this.#text ??= this.make.text?.() ?? absent('serialized');
    return this.#text;
  }

  get bytes(): Uint8Array {
    this.#bytes ??= this.make.bytes?.() ?? Buffer.from(this.text);
    return this.#bytes;
  }

  get node(): TreeDocument['node'] {
    this.#node ??= this.make.node?.() ?? absent('tree');
    return this.#node;
  }

  get element(): TreeDocument['element'] {
    let child = this.node.firstChild;
    while (child && child.nodeType !== child.ELEMENT_NODE) child = child.nextSibling;
    return (child ?? undefined) as TreeDocument['element'];
  }

  get value(): RawValue {
    if (this.#value === undefined) this.#value = this.make.value ? this.make.value() : absent('raw');
    return this.#value;
  }
}

const FIELDS = { serialized: ['text', 'bytes'], tree: ['node', 'element'], raw: ['value'] } as const;

type Field = (typeof FIELDS)[Form][number];

function accessors(keys: readonly Field[]): Array<[string, PropertyDescriptor]> {
  return keys.map((key) => [
    key,
    {
      enumerable: true,
      get(this: View): unknown {
        return View.formsOf(this)?.[key];
      },
    },
  ]);
}

/**
 * These are own properties, so that a document can be spread. All documents share the getters, so that making one is
 * cheap.
 */
const ACCESSORS = {
  serialized: accessors(FIELDS.serialized),
  tree: accessors(FIELDS.tree),
  raw: accessors(FIELDS.raw),
};

/** The document that `copy` stands for. It was spread from a view of `original`, and may have been edited since. */
function formsOfCopy(copy: Partial<Record<Field, unknown>>, original: Forms, form: Form): Forms {
  const edited = FIELDS[form].filter((key) => copy[key] !== undefined && copy[key] !== original[key]);
  const isExpected = (key: string): boolean => (FIELDS[form] as readonly string[]).includes(key);
  const added = Object.values(FIELDS)
    .flat()
    .find((key) => !isExpected(key) && copy[key] !== undefined);
  if (added)
    throw new ResultDocError('RDOP0002', `A ${form} document has no "${added}". Make a new one with createDocument`);
  if (edited.length === 0) return original;
  const source = Object.fromEntries(edited.map((key) => [key === 'element' ? 'node' : key, copy[key]]));
  return formsFrom(source, original.make.properties);
}

/** A document in one form. */
class View implements Content {
  readonly form: Form;
  readonly as: Content['as'];
  readonly #forms: Forms;

  static formsOf(content: object): Forms | undefined {
    return #forms in content ? content.#forms : undefined;
  }

  constructor(own: Form, forms: Forms) {
    this.form = own;
    this.#forms = forms;
    // A spread copy takes this function along, and is then its `this`.
    function as<F extends Form>(this: object | undefined, form: F): ResultDocument<F> {
      return (!this || View.formsOf(this) ? forms : formsOfCopy(this, forms, own)).as(form);
    }
    // Written in the assignment, it would go to the old generation of the heap, and keep the document alive from there.
    this.as = as;
    for (const [key, accessor] of ACCESSORS[own]) Object.defineProperty(this, key, accessor);
  }

  [UNDER](properties: SerializationProperties): ContentWithProperties {
    const { source } = this.#forms;
    const content = source ? formsFrom(source, properties) : this.#forms;
    return { content, properties: (source && content.make.properties) || properties };
  }
}

function formsFrom(source: DocumentSource, properties: SerializationProperties | undefined): Forms {
  return new Forms(makersFrom(source, properties), source);
}

export const createContent = (make: FormMakers): Content => new Forms(make);

export const contentFrom = (source: DocumentSource): Content => formsFrom(source, undefined);

export interface ContentWithProperties {
  content: Content;
  properties: SerializationProperties;
}

/**
 * Applies a result's properties to a document that a resolver has made. If the document has its own encoding, that
 * wins.
 */
export function contentUnder(content: Content, properties: SerializationProperties): ContentWithProperties {
  if (content instanceof Forms) return { content, properties };
  if (typeof content?.as !== 'function')
    throw new ResultDocError('RDOP0002', 'A result has no document. Make one with createDocument');
  const { form } = content as Partial<View>;
  const view = form && (content.as(form) as Content as Partial<View>);
  return view?.[UNDER]?.(properties) ?? { content, properties };
}

/** The makers behind a document, for a short cut past them. Undefined for one that core did not make. */
export function makersOf(document: ResultDocument<Form>): FormMakers | undefined {
  return View.formsOf(document)?.make;
}
