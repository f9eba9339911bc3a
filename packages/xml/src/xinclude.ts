import { attributeOf, baseOf, withAttribute, type XmlElement, type XmlHandler } from './events.js';
import { Fault } from './fault.js';
import type { ExpansionBudget } from './limits.js';
import type { Loaded, Origin, Resource } from './resources.js';
import { pointerFilter } from './xpointer.js';

const XINCLUDE = 'http://www.w3.org/2001/XInclude';
const INCLUDE_DEPTH = 64;

export interface IncludeContext {
  origin: Origin;
  budget: ExpansionBudget;
  /** What is being included, outermost first. */
  chain: readonly string[];
  load(resource: Resource, encoding?: string): Loaded;
  /** Parses an included file, and the includes in it. */
  parse(loaded: Loaded, handler: XmlHandler, chain: readonly string[]): void;
}

interface Frame {
  base: URL;
  /** Whether what stands inside it is passed on. */
  shows: boolean;
  /** Whether the element itself is. */
  shown: boolean;
  /** Of an include that failed, until a fallback is found. */
  fault?: Fault | undefined;
}

/** Replaces each xi:include with what it names, on the way to `out`. */
export class IncludeFilter implements XmlHandler {
  readonly #out: XmlHandler;
  readonly #context: IncludeContext;
  readonly #frames: Frame[];

  constructor(out: XmlHandler, context: IncludeContext) {
    this.#out = out;
    this.#context = context;
    this.#frames = [{ base: context.origin.base, shows: true, shown: false }];
  }

  get #top(): Frame {
    return this.#frames.at(-1) as Frame;
  }

  open(element: XmlElement): void {
    const outer = this.#top;
    const frame: Frame = { base: baseOf(element, outer.base), shows: false, shown: false };
    const kind = element.uri === XINCLUDE ? element.local : undefined;
    if (kind === 'fallback' && outer.fault) {
      outer.fault = undefined;
      frame.shows = true;
    } else if (kind === 'include' && outer.shows) frame.fault = this.#include(element, frame.base);
    else if (outer.shows) {
      frame.shows = frame.shown = true;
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

  comment(text: string): void {
    if (this.#top.shows) this.#out.comment(text);
  }

  instruction(target: string, data: string): void {
    if (this.#top.shows) this.#out.instruction(target, data);
  }

  /** Gives the fault that a fallback may stand in for. Others are thrown. */
  #include(element: XmlElement, base: URL): Fault | undefined {
    const { origin, budget, chain } = this.#context;
    const href = attributeOf(element, 'href') || origin.base.href;
    const pointer = attributeOf(element, 'xpointer');
    const parse = attributeOf(element, 'parse') ?? 'xml';
    if (parse !== 'xml' && parse !== 'text')
      throw new Fault(`xi:include has parse="${parse}", which is neither xml nor text`);
    if (href.includes('#')) throw new Fault('The href of xi:include may have no fragment: use xpointer');

    let loaded: Loaded;
    try {
      const encoding = parse === 'text' ? (attributeOf(element, 'encoding') ?? 'UTF-8') : undefined;
      loaded = this.#context.load({ systemId: href, origin: { ...origin, base } }, encoding);
    } catch (error) {
      if (error instanceof Fault) return error;
      throw error;
    }
    budget.spend(loaded.text.length, loaded.uri);
    if (parse === 'text') {
      this.#out.text(loaded.text.replace(/^\ufeff/, '').replace(/\r\n?/g, '\n'));
      return undefined;
    }

    const link = `${loaded.uri.href}#${pointer ?? ''}`;
    if (chain.includes(link) || chain.length >= INCLUDE_DEPTH) throw new Fault(`"${href}" includes itself`);
    const rebased = withBase(this.#out, loaded.uri, this.#top.base);
    const filter = pointer === undefined ? undefined : pointerFilter(pointer, rebased);
    this.#context.parse(loaded, filter ?? rebased, [...chain, link]);
    return filter && !filter.found() ? new Fault(`"${href}" has no element for xpointer="${pointer}"`) : undefined;
  }
}

/** Gives included elements an xml:base, so that references in them still resolve. */
function withBase(out: XmlHandler, uri: URL, outer: URL): XmlHandler {
  const folder = new URL('.', outer).href;
  let depth = 0;
  return {
    open(element) {
      const { href } = baseOf(element, uri);
      const relative = href.startsWith(folder) ? href.slice(folder.length) : href;
      out.open(depth++ === 0 && href !== outer.href ? withAttribute(element, 'xml:base', relative) : element);
    },
    close(element) {
      depth--;
      out.close(element);
    },
    text: (text) => out.text(text),
    comment: (text) => out.comment(text),
    instruction: (target, data) => out.instruction(target, data),
  };
}
