import { DomBuilder, type DomFactory, type DomParent, readOwnText, type Scope, type XmlElement } from '@resultdoc/xml';
import { documentAround, MARKER, marked, standingAlone } from '../frame.js';
import type { XmlRecord } from '../record.js';

export interface RecordTree {
  element: DomParent;
  /** What a prefix means at the record, or else anywhere in the tree. */
  namespaceOf(prefix: string): string | undefined;
}

class RecordBuilder extends DomBuilder implements RecordTree {
  element!: DomParent;
  readonly #scopes: Scope[] = [];
  #recordIsNext = false;

  override open(element: XmlElement): void {
    super.open(element);
    if (this.#recordIsNext) {
      this.#recordIsNext = false;
      this.element = this.parents.at(-1) as DomParent;
      this.#scopes.unshift(element.scope);
    } else if (element.scope !== this.#scopes.at(-1)) this.#scopes.push(element.scope);
  }

  override instruction(target: string, data: string): void {
    if (target === MARKER) this.#recordIsNext = true;
    else super.instruction(target, data);
  }

  namespaceOf(prefix: string): string | undefined {
    return this.#scopes.find((scope) => scope.has(prefix))?.get(prefix);
  }
}

/** Builds a record in an empty document of the engine's, alone or inside what surrounds it. */
export function buildTree(record: XmlRecord, withSurroundings: boolean, document: DomFactory & DomParent): RecordTree {
  const whole = record.inEnvelope ?? record;
  const text = withSurroundings
    ? documentAround(whole, '', marked(whole.text))
    : `<?xml version="${record.version}"?>${marked(standingAlone(record))}`;
  const builder = new RecordBuilder(document, document, '');
  readOwnText(text, builder);
  return builder;
}
