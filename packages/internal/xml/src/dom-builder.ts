import { declarations, NO_SCOPE, type Scope, XMLNS_NAMESPACE, type XmlElement, type XmlHandler } from './events.js';

export interface DomParent {
  appendChild(child: never): unknown;
}

/** The few W3C DOM methods that a tree is built with. */
export interface DomFactory {
  createElementNS(uri: string, name: string): DomParent & { setAttributeNode(attribute: never): unknown };
  createAttributeNS(uri: string, name: string): { value: string; nodeValue: string | null };
  createTextNode(text: string): unknown;
  createComment(text: string): unknown;
  createProcessingInstruction(target: string, data: string): unknown;
}

/** Builds a W3C DOM from events. `noNamespace` is how that DOM spells the absence of one. */
export class DomBuilder implements XmlHandler {
  protected readonly parents: DomParent[];
  protected readonly scopes: Scope[] = [NO_SCOPE];
  protected pendingText = '';
  readonly #factory: DomFactory;
  readonly #noNamespace: string;

  constructor(factory: DomFactory, top: DomParent, noNamespace: '' | null) {
    this.#factory = factory;
    this.parents = [top];
    this.#noNamespace = noNamespace as string;
  }

  open(element: XmlElement): void {
    const node = this.#factory.createElementNS(element.uri || this.#noNamespace, element.name);
    const outer = this.scopes[this.scopes.length - 1] as Scope;
    if (element.scope !== outer) {
      for (const [name, uri] of declarations(element.scope, outer))
        this.#addAttribute(node, XMLNS_NAMESPACE, name, uri);
    }
    for (const { uri, name, value } of element.attributes)
      this.#addAttribute(node, uri || this.#noNamespace, name, value);
    this.#append(node);
    this.parents.push(node);
    this.scopes.push(element.scope);
  }

  close(_element: XmlElement): void {
    this.flush();
    this.parents.pop();
    this.scopes.pop();
  }

  text(text: string): void {
    this.pendingText += text;
  }

  comment(text: string): void {
    this.#append(this.#factory.createComment(text));
  }

  instruction(target: string, data: string): void {
    this.#append(this.#factory.createProcessingInstruction(target, data));
  }

  /** Makes one node of the pieces of text so far. */
  flush(): void {
    if (this.pendingText === '') return;
    this.parents[this.parents.length - 1]?.appendChild(this.#factory.createTextNode(this.pendingText) as never);
    this.pendingText = '';
  }

  #append(node: unknown): void {
    this.flush();
    this.parents[this.parents.length - 1]?.appendChild(node as never);
  }

  #addAttribute(element: ReturnType<DomFactory['createElementNS']>, uri: string, name: string, value: string): void {
    const attribute = this.#factory.createAttributeNS(uri, name);
    attribute.value = attribute.nodeValue = value;
    element.setAttributeNode(attribute as never);
  }
}
