import { checkTextDeclaration, type Declaration } from './declaration.js';
import type { Dtd } from './dtd.js';
import { isWhiteSpace, NO_SCOPE, sendCdata, type XmlAttribute, type XmlElement, type XmlHandler } from './events.js';
import { Fault } from './fault.js';
import { type ExpansionBudget, type Limits, tooManyNamespaces } from './limits.js';
import { bindNamespaces } from './namespaces.js';
import { characterOf, referenceAt } from './references.js';
import type { Repairs } from './repairs.js';
import type { Loaded, Resource } from './resources.js';
import { SourceText } from './source-text.js';
import { type TokenHandler, Tokenizer } from './tokenizer.js';

export interface AssemblerContext {
  limits: Limits;
  budget: ExpansionBudget;
  /** Whether to keep white space in elements that the DTD says hold only elements. */
  keepIgnorableSpace: boolean;
  /** Whether another document may follow the first. */
  multiDocument: boolean;
  ignoresDtd: boolean;
  loadDtd(doctype: string, line: number): Dtd | undefined;
  loadEntity(resource: Resource, encoding?: string): Loaded;
}

const ENTITY_DEPTH = 64;
/** Byte-order marks. The second form is one that was read in the encoding of the previous document. */
const MARKS = /\ufeff|\xef\xbb\xbf/g;
const NEEDS_WORK = /[&\t\n\r]/;

/** Turns tokens into events: checks nesting, expands entities, and applies the DTD and namespaces. */
export class Assembler implements TokenHandler {
  dtd: Dtd | undefined;
  hasRoot = false;
  /** XML 1.1 allows references to control characters. */
  allowsControls = false;
  /** How many documents came before the current one. */
  earlierDocuments = 0;
  readonly #handler: XmlHandler;
  readonly #repairs: Repairs | undefined;
  readonly #context: AssemblerContext;
  readonly #open: XmlElement[] = [];
  readonly #entities: string[] = [];
  /** How many elements were open when the current entity began. It may not close those. */
  #floor = 0;
  /** The file of the current entity, if it is external, and of the innermost one that is, with its floor. */
  #entityFile: URL | undefined;
  #outerFile: { uri: URL; floor: number } | undefined;
  #hasDoctype = false;
  #isStandalone = false;

  constructor(handler: XmlHandler, context: AssemblerContext, repairs: Repairs | undefined) {
    this.#handler = handler;
    this.#context = context;
    this.#repairs = repairs;
  }

  get ignoresDtd(): boolean {
    return this.#context.ignoresDtd;
  }

  get isAfterRoot(): boolean {
    return this.hasRoot && this.#open.length === 0;
  }

  lateDeclaration(): void {
    const reason = 'An XML declaration must be the very first thing in its file';
    if (!this.isAfterRoot) throw new Fault(reason);
    this.#nextDocument(reason);
  }

  declaration(declaration: Declaration): void {
    const { version, standalone } = declaration;
    if (this.#entities.length === 0) {
      if (!version) throw new Fault('The XML declaration lacks version="1.0"');
      this.allowsControls = version === '1.1';
      this.#isStandalone = standalone === 'yes';
      return;
    }
    if (!this.#entityFile) throw new Fault('The value of an entity cannot hold an XML declaration');
    checkTextDeclaration(declaration);
    if (version === '1.1' && !this.allowsControls)
      throw new Fault('A document in XML 1.0 cannot use an entity in XML 1.1');
  }

  doctype(text: string, line: number): void {
    const reason = 'A DOCTYPE may stand only once, before the root element';
    if (this.isAfterRoot) this.#nextDocument(reason);
    if (this.hasRoot || this.#hasDoctype) throw new Fault(reason);
    this.#hasDoctype = true;
    if (!this.ignoresDtd) this.dtd = this.#context.loadDtd(text, line);
  }

  open(name: string, written: readonly string[], count: number): void {
    const open = this.#open;
    if (open.length === 0 && this.hasRoot) this.#nextDocument(`<${name}> is a second root element, and XML allows one`);
    if (open.length >= this.#context.limits.depth) {
      const advice = 'If that is meant, raise `limits.depth`';
      throw new Fault(`Elements are nested more than ${open.length} deep. ${advice}`, 'RDIN0003');
    }
    // An array that grows reserves room for seventeen, which would be a sixth of all that a split allocates.
    const attributes = new Array<XmlAttribute>(count);
    for (let index = 0; index < attributes.length; index++) {
      const local = written[2 * index] as string;
      const value = this.#value(written[2 * index + 1] as string);
      attributes[index] = { name: local, local, uri: '', value, type: undefined };
    }
    if (this.dtd) this.#applyDtd(this.dtd, name, attributes);
    const element = bindNamespaces(
      name,
      attributes,
      open.length > 0 ? (open[open.length - 1] as XmlElement).scope : NO_SCOPE,
      this.allowsControls,
    );
    if (element.scope.size > this.#context.limits.namespaces) throw tooManyNamespaces(this.#context.limits);
    if (this.#outerFile?.floor === open.length) element.entityBase = this.#outerFile.uri;
    this.hasRoot = true;
    open.push(element);
    this.#handler.open(element);
  }

  close(name: string): void {
    const element = this.#open.length > this.#floor ? this.#open.pop() : undefined;
    if (!element) throw new Fault(`</${name}> closes no element`);
    if (element.name !== name) throw new Fault(`</${name}> was found where </${element.name}> was expected`);
    this.#handler.close(element);
  }

  text(text: string): void {
    if (this.#open.length === 0) {
      if (isWhiteSpace(this.#context.multiDocument ? text.replace(MARKS, '') : text)) return;
      throw new Fault(
        this.hasRoot ? 'There is text after the root element' : 'This is not XML: it begins with text, not "<"',
      );
    }
    const ignorable = this.dtd?.elementOnly.has(this.#open.at(-1)?.name ?? '') && isWhiteSpace(text);
    if (!ignorable || this.#context.keepIgnorableSpace) this.#handler.text(text);
  }

  section(text: string): void {
    this.#checkInsideElement();
    sendCdata(this.#handler, text);
  }

  comment(text: string): void {
    this.#handler.comment(text);
  }

  instruction(target: string, data: string): void {
    this.#handler.instruction(
      target,
      data,
      this.#outerFile?.floor === this.#open.length ? this.#outerFile.uri : undefined,
    );
  }

  /** Expands the reference at `start` in content, and gives where it ends. */
  reference(text: string, start: number): number {
    const repaired = this.#repairs?.reference(text, start, this.allowsControls);
    if (repaired) {
      this.#referencedText(repaired.character);
      return repaired.end;
    }
    const name = referenceAt(text, start);
    const character = characterOf(name, this.allowsControls);
    this.#referencedText(character ?? '');
    if (character === undefined) this.#within(name, (entity) => this.#expand(name, entity));
    return start + name.length + 2;
  }

  finish(): void {
    const unclosed = this.#open.at(-1);
    if (unclosed) throw new Fault(`The file ends inside <${unclosed.name}>. It may have been cut off`);
    if (!this.hasRoot) throw new Fault('There is no root element. The file may be empty');
  }

  #checkInsideElement(): void {
    if (this.#open.length === 0) throw new Fault('A CDATA section or a reference may stand only inside an element');
  }

  #referencedText(text: string): void {
    this.#checkInsideElement();
    if (text !== '') this.#handler.text(text);
  }

  /** `reason` says why what was found cannot belong to the current document. */
  #nextDocument(reason: string): void {
    if (!this.#context.multiDocument)
      throw new Fault(`${reason}. If an input holds several documents, use \`multiDocument\``);
    this.earlierDocuments++;
    this.dtd = undefined;
    this.hasRoot = false;
    this.allowsControls = false;
    this.#hasDoctype = false;
    this.#isStandalone = false;
  }

  #expand(name: string, entity: string | Resource): void {
    const loaded = typeof entity === 'string' ? undefined : this.#context.loadEntity(entity);
    const source = new SourceText(loaded?.name);
    if (typeof entity === 'string') source.text = entity;
    const fault = loaded && source.append(this.#repairs?.text(loaded.text) ?? loaded.text);
    if (fault) throw source.locate(fault, source.text.length);
    if (loaded) this.#context.budget.earnFile(loaded.uri, source.text.length);
    this.#pay(source.text.length);

    const outer = { floor: this.#floor, entityFile: this.#entityFile, outerFile: this.#outerFile };
    this.#floor = this.#open.length;
    this.#entityFile = loaded?.uri;
    if (loaded) this.#outerFile = { uri: loaded.uri, floor: this.#floor };
    new Tokenizer(source, this).scan(true);
    if (this.#open.length > this.#floor) throw new Fault(`The entity &${name}; leaves an element open`);
    this.#floor = outer.floor;
    this.#entityFile = outer.entityFile;
    this.#outerFile = outer.outerFile;
  }

  #pay(characters: number): void {
    const isWrittenInDocument = this.#entities.length === 1;
    this.#context.budget.spend(characters, isWrittenInDocument);
  }

  #within<T>(name: string, action: (entity: string | Resource) => T): T {
    const entity = this.dtd?.entity(name);
    if (entity === undefined) {
      const isIgnored = this.ignoresDtd && this.#hasDoctype;
      const advice = isIgnored
        ? 'The DOCTYPE was passed over, because of `ignoreDtd`'
        : 'Declare it in a DTD, or write the character itself';
      const why = this.dtd?.unloaded[0] ?? advice;
      throw new Fault(`The entity &${name}; is not declared. ${why}`);
    }
    if (this.#isStandalone && !this.dtd?.inSubset.has(name))
      throw new Fault(`The document says standalone="yes", but the entity &${name}; is declared outside it`);
    if (this.#entities.includes(name)) throw new Fault(`The entity &${name}; refers to itself`);
    if (this.#entities.length >= ENTITY_DEPTH)
      throw new Fault(`Entities are nested more than ${ENTITY_DEPTH} deep`, 'RDIN0003');
    this.#entities.push(name);
    const result = action(entity);
    this.#entities.pop();
    return result;
  }

  #value(written: string): string {
    if (!NEEDS_WORK.test(written)) return written;
    const text = written.replace(/[\t\n\r]/g, ' ');
    let value = '';
    let at = 0;
    for (let start = text.indexOf('&'); start >= 0; start = text.indexOf('&', at)) {
      const name = referenceAt(text, start);
      const repaired = this.#repairs?.reference(text, start, this.allowsControls);
      value += text.slice(at, start);
      value += repaired?.character ?? characterOf(name, this.allowsControls) ?? this.#entityValue(name);
      at = repaired?.end ?? start + name.length + 2;
    }
    return value + text.slice(at);
  }

  #entityValue(name: string): string {
    return this.#within(name, (entity) => {
      if (typeof entity !== 'string' || entity.includes('<')) {
        throw new Fault(`The entity &${name}; is external or holds "<", so it cannot stand in an attribute`);
      }
      this.#pay(entity.length);
      return this.#value(entity);
    });
  }

  #applyDtd(dtd: Dtd, element: string, attributes: XmlAttribute[]): void {
    const declared = dtd.attributes.get(element);
    if (!declared) return;
    for (const attribute of attributes) {
      attribute.type = declared.types.get(attribute.name);
      if (attribute.type && attribute.type !== 'CDATA')
        attribute.value = attribute.value.split(' ').filter(Boolean).join(' ');
    }
    if (declared.defaults.size === 0) return;
    const given = new Set(attributes.map(({ name }) => name));
    for (const [name, written] of declared.defaults) {
      if (given.has(name)) continue;
      // A short default value costs nothing. A long one counts against the budget, as on many elements it could blow a
      // document up.
      if (written.length > 256) this.#context.budget.spend(written.length);
      attributes.push({ name, local: name, uri: '', value: this.#value(written), type: declared.types.get(name) });
    }
  }
}
