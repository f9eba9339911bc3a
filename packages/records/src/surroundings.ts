import {
  declarationsText,
  escapeText,
  Fault,
  isWhiteSpace,
  NO_SCOPE,
  type Scope,
  tagStart,
  type XmlElement,
  type XmlHandler,
} from '@resultdoc/xml';
import { type Ancestor, detached, type XmlRecord } from './record.js';

export interface Layout {
  /** How much of an envelope may be held. Undefined if the envelope is left out. */
  envelopeBytes: number | undefined;
  /** What follows each tag and record. An envelope has the input's own white space instead. */
  gap: string;
}

/** An open element outside the records, or the document. Only its end shows whether it holds any. */
interface Level {
  element: XmlElement | undefined;
  /** The white space before it. */
  indent: string;
  others: string;
  /** The names of its children that are left out. */
  leftOut: Set<string> | undefined;
  /** Set once a record is found inside it. */
  ancestor: Ancestor | undefined;
  /** The declarations of all that is in scope in it, once a record has needed them. */
  inherited: string | undefined;
}

const NAMES_SHOWN = 10;

function levelOf(element: XmlElement | undefined, indent: string): Level {
  return { element, indent, others: '', leftOut: undefined, ancestor: undefined, inherited: undefined };
}

const scopeOf = (level: Level | undefined): Scope => level?.element?.scope ?? NO_SCOPE;

/** Takes the events outside the records, and makes ancestors of them. */
export class Surroundings implements XmlHandler {
  /** The first few names of the ancestors' other children, if those are not kept. */
  readonly leftOut = new Set<string>();
  /** The open elements, outermost first. */
  readonly elements: XmlElement[] = [];
  readonly #layout: Layout;
  readonly #keeps: boolean;
  readonly #levels = [levelOf(undefined, '')];
  /** White space that belongs to whatever comes next. */
  #space = '';
  #held = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#keeps = layout.envelopeBytes !== undefined;
  }

  get scope(): Scope {
    return scopeOf(this.#top);
  }

  open(element: XmlElement): void {
    this.#levels.push(levelOf(element, this.#takeSpace()));
    this.elements.push(element);
  }

  close(element: XmlElement): void {
    const level = this.#pop();
    const space = this.#takeSpace();
    this.elements.pop();
    if (level.ancestor) {
      this.#finish(level, level.ancestor);
      if (this.#keeps) level.ancestor.end = detached(space) + level.ancestor.end;
    } else if (this.#keeps) {
      const content = level.others + space;
      this.#keep(level.indent + tagStart(element, this.scope) + (content ? `>${content}</${element.name}>` : '/>'));
    } else this.#leaveOut(element.name);
  }

  text(text: string): void {
    if (!this.#keeps) {
      if (!isWhiteSpace(text)) this.#leaveOut('text()');
    } else if (isWhiteSpace(text)) this.#space += escapeText(text);
    else this.#keep(this.#takeSpace() + escapeText(text));
  }

  comment(text: string): void {
    if (this.#keeps) this.#keep(`${this.#takeSpace()}<!--${text}-->`);
  }

  instruction(target: string, data: string): void {
    if (this.#keeps) this.#keep(`${this.#takeSpace()}<?${target}${data && ' '}${data}?>`);
  }

  endDocument(): void {
    const level = this.#pop();
    if (level.ancestor) this.#finish(level, level.ancestor);
    this.#levels.push(levelOf(undefined, ''));
  }

  /** Puts a record at the current place. `text` declares only the namespaces that its parent lacks. */
  place(element: XmlElement, text: string): Pick<XmlRecord, 'parent' | 'slot' | 'text' | 'inherited'> {
    const level = this.#top;
    return {
      parent: level.ancestor ?? this.#makeAncestors(),
      slot: level.others.length,
      text: this.#takeSpace() + text + this.#gapInside(level),
      inherited: this.#inherited(element, level),
    };
  }

  get #top(): Level {
    return this.#levels[this.#levels.length - 1] as Level;
  }

  #pop(): Level {
    const level = this.#levels.pop() as Level;
    this.#held -= level.others.length;
    return level;
  }

  #takeSpace(): string {
    const space = this.#space;
    this.#space = '';
    return space;
  }

  /** The document has no white space of its own to keep. */
  #gapInside(level: Level): string {
    return this.#keeps && level.element ? '' : this.#layout.gap;
  }

  #inherited({ scope }: XmlElement, parent: Level): string {
    const outer = scopeOf(parent);
    if (scope === outer) {
      parent.inherited ??= declarationsText(outer, NO_SCOPE);
      return parent.inherited;
    }
    return declarationsText(new Map([...outer].filter(([prefix, uri]) => scope.get(prefix) === uri)), NO_SCOPE);
  }

  /** Every open level holds a record now. Gives the innermost. */
  #makeAncestors(): Ancestor {
    let outer: Level | undefined;
    for (const level of this.#levels) {
      const { element, indent } = level;
      level.ancestor ??= {
        parent: outer?.ancestor,
        slot: outer?.others.length ?? 0,
        start: element ? detached(`${indent}${tagStart(element, scopeOf(outer))}>${this.#gapInside(level)}`) : '',
        others: '',
        end: element && outer ? detached(`</${element.name}>${this.#gapInside(outer)}`) : '',
        isClosed: false,
      };
      outer = level;
    }
    return this.#top.ancestor as Ancestor;
  }

  #finish(level: Level, ancestor: Ancestor): void {
    ancestor.others = level.others;
    ancestor.isClosed = true;
    for (const name of level.leftOut ?? []) if (this.leftOut.size < NAMES_SHOWN) this.leftOut.add(name);
  }

  #keep(markup: string): void {
    const level = this.#top;
    const text = markup + this.#gapInside(level);
    level.others += level.ancestor ? detached(text) : text;
    this.#held += text.length;
    const most = this.#layout.envelopeBytes as number;
    if (this.#held <= most) return;
    const advice =
      'Check --at, or if each result is meant to hold all that, raise --max-envelope (limits.envelopeBytes)';
    throw new Fault(
      `The envelope, which is what lies outside the records, has more than ${most} bytes. ${advice}`,
      'RDIN0003',
    );
  }

  #leaveOut(name: string): void {
    const level = this.#top;
    level.leftOut ??= new Set();
    if (level.leftOut.size < NAMES_SHOWN) level.leftOut.add(name);
  }
}
