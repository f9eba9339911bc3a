import type { Content, Form, RawValue, ResultDocument, TreeDocument } from './document.js';
import { ResultDocError } from './errors.js';

/** How to get each form of one document. A maker runs when its form is first read, and may throw then. */
export interface FormMakers {
  text?: (() => string) | undefined;
  bytes?: (() => Uint8Array) | undefined;
  node?: (() => TreeDocument['node']) | undefined;
  value?: (() => RawValue) | undefined;
}

function absent(form: Form): never {
  throw new ResultDocError('RDOP0002', `The ${form} form was not prepared: list it in the resolver's "forms"`);
}

export function createContent(make: FormMakers): Content {
  let text: string | undefined;
  let bytes: Uint8Array | undefined;
  let node: TreeDocument['node'] | undefined;
  let value: RawValue | undefined;

  function view(form: Form): ResultDocument<Form> {
    if (form === 'serialized') {
      return {
        form,
        as,
        get text(): string {
          text ??= make.text?.() ?? absent(form);
          return text;
        },
        get bytes(): Uint8Array {
          bytes ??= make.bytes?.() ?? Buffer.from(make.text?.() ?? absent(form));
          return bytes;
        },
      };
    }
    if (form === 'raw') {
      return {
        form,
        as,
        get value(): RawValue {
          if (value === undefined) value = make.value ? make.value() : absent(form);
          return value;
        },
      };
    }
    return {
      form,
      as,
      get node(): TreeDocument['node'] {
        node ??= make.node?.() ?? absent(form);
        return node;
      },
      get element(): TreeDocument['element'] {
        let child = this.node.firstChild;
        while (child && child.nodeType !== child.ELEMENT_NODE) child = child.nextSibling;
        return (child ?? undefined) as TreeDocument['element'];
      },
    };
  }

  const as = view as Content['as'];
  return { as };
}
