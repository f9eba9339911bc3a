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
import type { Census, NodeCounts } from './census.js';
import { DOCUMENT_GROUP, expandedName, GroupPaths } from './groups.js';
import { addTo, LeftOut, Names, type OutsideRecords, type Tally } from './left-out.js';
import { type Ancestor, type ChildSpan, detached, type XmlRecord } from './record.js';

export interface Layout {
  /** The local names of the children of ancestors that are kept. `*` is all that lies around the records. */
  kept: readonly string[];
  /** How much of that may be held. */
  envelopeBytes: number;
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
  /** Whether all that is in it is kept. */
  isKept: boolean;
  counts: NodeCounts | undefined;
  /** Its children that hold no records. */
  tally: Tally | undefined;
  /** Known if it, or an earlier element with its path, holds records. */
  groupId: number | undefined;
  /** Set once a record is found inside it. */
  ancestor: Ancestor | undefined;
  /** The declarations of all that is in scope in it, once a record has needed them. */
  inherited: string | undefined;
}

function levelOf(own: Pick<Level, 'element' | 'indent' | 'groupId' | 'isKept' | 'counts'>): Level {
  const { element, indent, groupId, isKept, counts } = own;
  return {
    element,
    indent,
    others: '',
    spans: [],
    isKept,
    counts,
    tally: undefined,
    groupId,
    ancestor: undefined,
    inherited: undefined,
  };
}

const scopeOf = (level: Level | undefined): Scope => level?.element?.scope ?? NO_SCOPE;

/** Takes the events outside the records, and makes ancestors of them. */
export class Surroundings implements XmlHandler {
  readonly groups = new GroupPaths();
  /** The open elements, outermost first. */
  readonly elements: XmlElement[] = [];
  /** The names of the elements that have ended with no record in them. */
  readonly names = new Names();
  readonly #layout: Layout;
  readonly #census: Census | undefined;
  readonly #keeps: boolean;
  readonly #levels: Level[];
  readonly #leftOut = new LeftOut();
  /** White space that belongs to whatever comes next. */
  #space = '';
  #held = 0;

  /** The census is told of each event first. */
  constructor(layout: Layout, census: Census | undefined) {
    this.#layout = layout;
    this.#census = census;
    this.#keeps = layout.kept.length > 0;
    this.#levels = [this.#documentLevel()];
  }

  get scope(): Scope {
    return scopeOf(this.#top);
  }

  /** As far as the input has been read. */
  get outsideRecords(): OutsideRecords {
    const open = this.#levels.flatMap(({ ancestor, tally }) =>
      ancestor && tally ? [[ancestor.groupId, tally] as const] : [],
    );
    return this.#leftOut.sorted(this.groups, open);
  }

  open(element: XmlElement): void {
    const groupId = this.groups.find(this.#top.groupId, expandedName(element));
    const isKept = this.#top.isKept || this.#layout.kept.includes(element.local);
    this.#levels.push(levelOf({ element, indent: this.#takeSpace(), groupId, isKept, counts: this.#census?.current }));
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
    this.names.add(element);
    const isEmptyGroup = level.groupId !== undefined;
    if (!level.isKept || isEmptyGroup) return;
    const content = level.others + space;
    this.#keepChild(
      name,
      level.indent + tagStart(element, this.scope) + (content ? `>${content}</${element.name}>` : '/>'),
    );
  }

  text(text: string): void {
    const isSpace = isWhiteSpace(text);
    if (!isSpace) this.#count('text()', 'text()');
    if (!this.#top.isKept) return;
    if (isSpace) this.#space += escapeText(text);
    else this.#keep(this.#takeSpace() + escapeText(text));
  }

  cdata(text: string): void {
    if (!isWhiteSpace(text)) this.#count('text()', 'text()');
    if (this.#top.isKept) this.#keep(this.#takeSpace() + cdataText(text));
  }

  comment(text: string): void {
    if (this.#top.isKept) this.#keepChild('', `${this.#takeSpace()}<!--${text}-->`);
  }

  instruction(target: string, data: string): void {
    if (this.#top.isKept) this.#keepChild('', `${this.#takeSpace()}<?${target}${data && ' '}${data}?>`);
  }

  endDocument(): void {
    this.#census?.endDocument();
    const level = this.#pop();
    if (level.ancestor) this.#finish(level, level.ancestor);
    else if (level.tally) this.#leftOut.add(DOCUMENT_GROUP, level.tally);
    this.#levels.push(this.#documentLevel());
  }

  /** Adds a record at the current position. `text` declares only the namespaces that its parent lacks. */
  addRecord(element: XmlElement, text: string): Pick<XmlRecord, 'parent' | 'slot' | 'text' | 'inherited'> {
    const level = this.#top;
    return {
      parent: level.ancestor ?? this.#makeAncestors(),
      slot: level.others.length,
      text: this.#takeSpace() + text + this.#gapInside(level),
      inherited: this.#inherited(element, level),
    };
  }

  #documentLevel(): Level {
    const isKept = this.#layout.kept.includes('*');
    return levelOf({ element: undefined, indent: '', groupId: DOCUMENT_GROUP, isKept, counts: this.#census?.current });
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
      level.groupId ??= this.groups.add(outer?.groupId as number, element as XmlElement);
      level.ancestor ??= {
        parent: outer?.ancestor,
        groupId: level.groupId,
        slot: outer?.others.length ?? 0,
        start: element ? detached(`${indent}${tagStart(element, scopeOf(outer))}>${this.#gapInside(level)}`) : '',
        others: '',
        spans: [],
        end: element && outer ? detached(`</${element.name}>${this.#gapInside(outer)}`) : '',
        isClosed: false,
        counts: level.counts,
      };
      outer = level;
    }
    return this.#top.ancestor as Ancestor;
  }

  #finish(level: Level, ancestor: Ancestor): void {
    ancestor.others = level.others;
    ancestor.spans = level.spans;
    ancestor.isClosed = true;
    if (level.tally) this.#leftOut.add(ancestor.groupId, level.tally);
  }

  #keepChild(name: string, markup: string): void {
    const parent = this.#top;
    const start = parent.others.length;
    this.#keep(markup);
    parent.spans.push([name, start, parent.others.length]);
  }

  #keep(markup: string): void {
    const level = this.#top;
    const text = markup + this.#gapInside(level);
    level.others += level.ancestor ? detached(text) : text;
    this.#held += text.length;
    const most = this.#layout.envelopeBytes;
    if (this.#held <= most) return;
    const advice = 'Check `at`, or if each result is meant to hold all that, raise `limits.envelopeBytes`';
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
