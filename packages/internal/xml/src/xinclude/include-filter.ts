import { attributeOf, sendCdata, type XmlElement, type XmlHandler } from '../events.js';
import { Fault } from '../fault.js';
import type { ExpansionBudget } from '../limits.js';
import { type Loaded, type Origin, Refusal, type Resource } from '../resources.js';
import { fixedUp, type Inherited, inside } from './fix-up.js';
import { type PointerFilter, pointerFilter } from './xpointer.js';

const XINCLUDE = 'http://www.w3.org/2001/XInclude';
const INCLUDE_DEPTH = 64;
/** Reading a file again costs this share of its length, on top of what is included from it. */
const READING_COST = 0.1;

export interface IncludeContext {
  origin: Origin;
  budget: ExpansionBudget;
  /** What is being included, outermost first. */
  chain: readonly string[];
  load(resource: Resource, encoding?: string): Loaded;
  /** The document that holds the includes. */
  loadItself(): Loaded;
  /** The characters of a file that is included as text. Throws at one that XML forbids. */
  charactersOf(loaded: Loaded): string;
  /** Parses a file, and leaves its includes as they are. */
  parse(loaded: Loaded, handler: XmlHandler): void;
  warn(text: string): void;
}

interface Frame {
  /** What its children inherit, and what they do in the result, where an include and its fallback are gone. */
  own: Inherited;
  inResult: Inherited;
  /** Whether what stands inside it is passed on. */
  shows: boolean;
  /** Whether the element itself is. */
  shown: boolean;
  /** The error of an include that failed, until a fallback is found. */
  fault?: Fault | undefined;
}

/** Replaces each xi:include with what it names, on the way to `out`. */
export class IncludeFilter implements XmlHandler {
  readonly #out: XmlHandler;
  readonly #context: IncludeContext;
  readonly #frames: Frame[] = [];
  readonly #atTop: () => Inherited;

  /** `atTop` gives what the first element inherits. */
  constructor(
    out: XmlHandler,
    context: IncludeContext,
    atTop = (): Inherited => ({ base: context.origin.base, language: '' }),
  ) {
    this.#out = out;
    this.#context = context;
    this.#atTop = atTop;
  }

  get #top(): Frame {
    return this.#frames.at(-1) ?? { own: this.#atTop(), inResult: this.#atTop(), shows: true, shown: false };
  }

  open(element: XmlElement): void {
    const outer = this.#top;
    const frame: Frame = { own: inside(element, outer.own), inResult: outer.inResult, shows: false, shown: false };
    const kind = element.uri === XINCLUDE ? element.local : undefined;
    if (kind === 'fallback' && outer.fault) {
      // Another processor would have tried to fetch it.
      if (outer.fault.code === 'RDIN0004')
        this.#context.warn(`The fallback of an include is used. ${outer.fault.reason}`);
      outer.fault = undefined;
      frame.shows = true;
    } else if (kind === 'include' && outer.shows) frame.fault = this.#include(element, frame.own.base, outer.inResult);
    else if (outer.shows) {
      frame.shows = frame.shown = true;
      frame.inResult = inside(element, outer.inResult);
      this.#out.open(element);
    }
    this.#frames.push(frame);
  }

  close(element: XmlElement): void {
    const frame = this.#frames.pop();
    if (frame?.fault) throw frame.fault;
    if (frame?.shown) this.#out.close(element);
  }

  text(text: string): void {
    if (this.#top.shows) this.#out.text(text);
  }

  cdata(text: string): void {
    if (this.#top.shows) sendCdata(this.#out, text);
  }

  comment(text: string): void {
    if (this.#top.shows) this.#out.comment(text);
  }

  instruction(target: string, data: string): void {
    if (this.#top.shows) this.#out.instruction(target, data);
  }

  /** Gives the fault that a fallback may stand in for. Others are thrown. */
  #include(element: XmlElement, base: URL, parent: Inherited): Fault | undefined {
    const { origin, budget, load, loadItself, charactersOf } = this.#context;
    const href = attributeOf(element, 'href') ?? '';
    const pointer = attributeOf(element, 'xpointer');
    const parse = attributeOf(element, 'parse') ?? 'xml';
    if (parse !== 'xml' && parse !== 'text')
      throw new Fault(`xi:include has parse="${parse}", which is neither xml nor text`);
    if (href.includes('#')) throw new Fault('The href of xi:include may have no fragment: use xpointer');
    if (parse === 'text' && pointer !== undefined)
      throw new Fault('xi:include may not have an xpointer with parse="text"');

    let loaded: Loaded;
    try {
      const encoding = parse === 'text' ? (attributeOf(element, 'encoding') ?? 'UTF-8') : undefined;
      loaded = href === '' ? loadItself() : load({ systemId: href, origin: { ...origin, base } }, encoding);
    } catch (error) {
      // A fallback would hide that the file is there, and was not allowed.
      if (error instanceof Fault && !(error instanceof Refusal) && href !== '') return error;
      throw error;
    }
    budget.earnFile(loaded.uri, loaded.text.length);
    budget.spend(loaded.text.length * (parse === 'text' ? 1 : READING_COST));
    if (parse === 'xml') return this.#includeXml(loaded, href || loaded.name, pointer, parent);
    this.#out.text(charactersOf(loaded));
    return undefined;
  }

  #includeXml(loaded: Loaded, href: string, pointer: string | undefined, parent: Inherited): Fault | undefined {
    const { origin, budget, chain, parse } = this.#context;
    const link = `${loaded.uri.href}#${pointer ?? ''}`;
    if (chain.includes(link) || chain.length >= INCLUDE_DEPTH) throw new Fault(`"${href}" includes itself`);
    const context = { ...this.#context, origin: loaded.origin, chain: [...chain, link], loadItself: () => loaded };
    const document = { base: loaded.uri, language: '' };
    let filter: PointerFilter | undefined;
    const former = (): Inherited => filter?.found() ?? document;
    const out = fixedUp(this.#out, former, parent, budget);
    if (pointer === undefined) {
      parse(loaded, new IncludeFilter(out, context));
      return undefined;
    }
    // A pointer sees its own document as it is written, and another one with its includes in place.
    const isItself = loaded.uri.href === origin.base.href;
    filter = pointerFilter(pointer, isItself ? new IncludeFilter(out, context, former) : out, document);
    parse(loaded, isItself ? filter : new IncludeFilter(filter, context));
    return filter.found() ? undefined : new Fault(`"${href}" has no element for xpointer="${pointer}"`);
  }
}
