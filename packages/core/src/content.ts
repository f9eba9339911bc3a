import type { Content, Form, RawValue, ResultDocument, TreeDocument } from './document.js';
import { ResultDocError } from './errors.js';

/** How to get each form of one document. A maker runs when its form is first read, and may throw then. */
export interface FormMakers {
  text?: (() => string) | undefined;
  /** Default: the text as UTF-8. */
  bytes?: (() => Uint8Array) | undefined;
  node?: (() => TreeDocument['node']) | undefined;
  value?: (() => RawValue) | undefined;
  /** The tree as XML text, where that is at hand without building it. */
  xml?: string | undefined;
}

function absent(form: Form): never {
  throw new ResultDocError('RDOP0002', `The ${form} form was not prepared: list it in the resolver's "forms"`);
}

/** One document, whose forms are each made once. */
class Forms implements Content {
  readonly make: FormMakers;
  #text: string | undefined;
  #bytes: Uint8Array | undefined;
  #node: TreeDocument['node'] | undefined;
  #value: RawValue | undefined;

  constructor(make: FormMakers) {
    this.make = make;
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

function accessors(...keys: Array<keyof Forms>): Array<[string, PropertyDescriptor]> {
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

/** Own properties, so that a document can be spread. Shared getters, so that making one stays cheap. */
const ACCESSORS = {
  serialized: accessors('text', 'bytes'),
  tree: accessors('node', 'element'),
  raw: accessors('value'),
};

/** A document in one form. */
class View implements Content {
  readonly form: Form;
  readonly as: Content['as'] = (form) => this.#forms.as(form);
  readonly #forms: Forms;

  static formsOf(content: Content): Forms | undefined {
    return #forms in content ? content.#forms : undefined;
  }

  constructor(form: Form, forms: Forms) {
    this.form = form;
    this.#forms = forms;
    for (const [key, accessor] of ACCESSORS[form]) Object.defineProperty(this, key, accessor);
  }
}

export function createContent(make: FormMakers): Content {
  return new Forms(make);
}

/** The makers behind a document, for a short cut past them. Undefined if a wrapper has made a document of its own. */
export function makersOf(document: ResultDocument<Form>): FormMakers | undefined {
  return View.formsOf(document)?.make;
}
