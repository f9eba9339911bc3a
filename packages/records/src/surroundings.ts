import {
  cdataText,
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
import { DOCUMENT_PLACE, expandedName, GroupPlaces } from './groups.js';
import { addTo, LeftOut, type OutsideRecords, type Tally } from './left-out.js';
import { type Ancestor, type ChildSpan, detached, type XmlRecord } from './record.js';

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
  spans: ChildSpan[];
  /** Its children that hold no records. */
  tally: Tally | undefined;
  /** Known if it, or an earlier element with its path, holds records. */
  place: number | undefined;
  /** Set once a record is found inside it. */
  ancestor: Ancestor | undefined;
  /** The declarations of all that is in scope in it, once a record has needed them. */
  inherited: string | undefined;
}

function levelOf(element: XmlElement | undefined, indent: string, place: number | undefined): Level {
  return { element, indent, others: '', spans: [], tally: undefined, place, ancestor: undefined, inherited: undefined };
}

const scopeOf = (level: Level | undefined): Scope => level?.element?.scope ?? NO_SCOPE;

/** Takes the events outside the records, and makes ancestors of them. */
export class Surroundings implements XmlHandler {
  readonly places = new GroupPlaces();
  /** The open elements, outermost first. */
  readonly elements: XmlElement[] = [];
  readonly #layout: Layout;
  readonly #keeps: boolean;
  readonly #levels = [levelOf(undefined, '', DOCUMENT_PLACE)];
  readonly #leftOut = new LeftOut();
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

  /** To be asked when the input has ended. */
  get outsideRecords(): OutsideRecords {
    return this.#leftOut.sorted(this.places);
  }

  open(element: XmlElement): void {
    const place = this.places.find(this.#top.place, expandedName(element));
    this.#levels.push(levelOf(element, this.#takeSpace(), place));
    this.elements.push(element);
  }

  close(element: XmlElement): void {
    const level = this.#pop();
    const space = this.#takeSpace();
    this.elements.pop();
    if (level.ancestor) {
      this.#finish(level, level.ancestor);
      if (this.#keeps) level.ancestor.end = detached(space) + level.ancestor.end;
      return;
    }
    const name = expandedName(element);
    this.#count(name, element.name);
    const isEmptyGroup = level.place !== undefined;
    if (!this.#keeps || isEmptyGroup) return;
    const parent = this.#top;
    const start = parent.others.length;
    const content = level.others + space;
    this.#keep(level.indent + tagStart(element, this.scope) + (content ? `>${content}</${element.name}>` : '/>'));
    parent.spans.push([name, start, parent.others.length]);
  }

  text(text: string): void {
    if (!this.#keeps) {
      if (!isWhiteSpace(text)) this.#count('text()', 'text()');
    } else if (isWhiteSpace(text)) this.#space += escapeText(text);
    else this.#keep(this.#takeSpace() + escapeText(text));
  }

  cdata(text: string): void {
    if (this.#keeps) this.#keep(this.#takeSpace() + cdataText(text));
    else this.text(text);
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
    else if (level.tally) this.#leftOut.add(DOCUMENT_PLACE, level.tally);
    this.#levels.push(levelOf(undefined, '', DOCUMENT_PLACE));
  }

  /** Ends the input at a record, as if only end tags followed it. Events after it may have come already. */
  endAfter(record: XmlRecord): void {
    for (const level of this.#levels) if (level.ancestor) this.#finish(level, level.ancestor);
    for (let child: XmlRecord | Ancestor = record; child.parent; child = child.parent) {
      const { parent, slot } = child;
      parent.others = parent.others.slice(0, slot);
      parent.spans = parent.spans.filter(([, , end]) => end <= slot);
      parent.end = parent.end.trimStart();
    }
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
      level.place ??= this.places.add(outer?.place as number, expandedName(element as XmlElement));
      level.ancestor ??= {
        parent: outer?.ancestor,
        place: level.place,
        slot: outer?.others.length ?? 0,
        start: element ? detached(`${indent}${tagStart(element, scopeOf(outer))}>${this.#gapInside(level)}`) : '',
        others: '',
        spans: [],
        end: element && outer ? detached(`</${element.name}>${this.#gapInside(outer)}`) : '',
        isClosed: false,
      };
      outer = level;
    }
    return this.#top.ancestor as Ancestor;
  }

  #finish(level: Level, ancestor: Ancestor): void {
    ancestor.others = level.others;
    ancestor.spans = level.spans;
    ancestor.isClosed = true;
    if (level.tally) this.#leftOut.add(ancestor.place, level.tally);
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

  #count(name: string, written: string): void {
    const level = this.#top;
    level.tally ??= new Map();
    addTo(level.tally, name, written, 1);
  }
}
