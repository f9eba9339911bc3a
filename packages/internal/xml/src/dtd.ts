import { MARK } from './dtd-numbering.js';
import { Fault } from './fault.js';
import type { Resource } from './resources.js';

export interface AttributeList {
  types: Map<string, string>;
  /** As written. */
  defaults: Map<string, string>;
}

export interface DtdSources {
  resourceOf(id: string, mark: number | undefined): Resource;
  load(resource: Resource): string;
  unloaded: string[];
  inSubset: ReadonlySet<string>;
}

const DECLARATION = /<!--.*?-->|<\?.*?\?>|<!(ENTITY|ATTLIST|ELEMENT|NOTATION) ((?:[^"'>]+|"[^"]*"|'[^']*')*)>/gs;
const ENTITY = /^(% )?(\S+) (?:(["'])(.*)\3|.*?(["'])([^"']*)\5( NDATA .*)?)$/s;
const ATTLIST = /^(\S+) (\S+) (\w*)[^"']*(?:(["'])(.*)\4)?$/s;
const VALUE_LIMIT = 10_000_000;

/** What a DTD declares, read from the flat list that libxml2 writes once it has followed every part of it. */
export class Dtd {
  readonly attributes = new Map<string, AttributeList>();
  /** Elements that are declared to hold no text. */
  readonly elementOnly = new Set<string>();
  readonly unparsedEntities = new Map<string, Resource>();
  /** For each part that could not be loaded, a sentence that says why. */
  readonly unloaded: string[];
  /** The general entities that the document declares in its own text. */
  readonly inSubset: ReadonlySet<string>;
  readonly #general = new Map<string, string | Resource>();
  readonly #parameters = new Map<string, string | Resource>();
  readonly #replacements = new Map<string, string>();
  readonly #load: (resource: Resource) => string;

  constructor(list: string, { resourceOf, load, unloaded, inSubset }: DtdSources) {
    this.unloaded = unloaded;
    this.inSubset = inSubset;
    this.#load = load;
    let mark: number | undefined;
    for (const [piece, kind, body = ''] of list.matchAll(DECLARATION)) {
      if (piece.startsWith(`<?${MARK} `)) mark = Number.parseInt(piece.slice(MARK.length + 3), 10);
      else if (kind === 'ENTITY') this.#addEntity(body, (id) => resourceOf(id, mark));
      else if (kind === 'ATTLIST') this.#addAttribute(body);
      else if (kind === 'ELEMENT' && /^\S+ \((?!#PCDATA)/.test(body))
        this.elementOnly.add(body.slice(0, body.indexOf(' ')));
    }
  }

  /** The replacement text of an internal entity, or where to find an external one. */
  entity(name: string): string | Resource | undefined {
    const entity = this.#general.get(name);
    return typeof entity === 'string' ? this.#replacement(name, entity) : entity;
  }

  /** The list has each value as it was written, with its character and parameter references. */
  #replacement(key: string, literal: string): string {
    let text = this.#replacements.get(key);
    if (text === undefined) {
      // Stands in while the value is worked out, so that a cycle ends.
      this.#replacements.set(key, '');
      let size = 0;
      text = literal.replace(/&#(x?)([\da-fA-F]+);|%([^\s%;]+);/g, (_, hex: string, digits: string, name?: string) => {
        if (!name) return String.fromCodePoint(Number.parseInt(digits, hex ? 16 : 10));
        const parameter = this.#parameters.get(name) ?? '';
        const own = typeof parameter === 'string' ? this.#replacement(`%${name}`, parameter) : this.#load(parameter);
        // What a parameter entity brings into a value is read for references once more.
        const included = this.#replacement(`%%${name}`, own);
        size += included.length;
        if (size > VALUE_LIMIT)
          throw new Fault(`The entity ${key} is longer than ${VALUE_LIMIT} characters`, 'RDIN0003');
        return included;
      });
      this.#replacements.set(key, text);
    }
    return text;
  }

  #addEntity(body: string, resourceOf: (id: string) => Resource): void {
    const [, parameter, name = '', , value, , id = '', notation] = ENTITY.exec(body) ?? [];
    if (notation) this.unparsedEntities.set(name, resourceOf(id));
    else (parameter ? this.#parameters : this.#general).set(name, value ?? resourceOf(id));
  }

  #addAttribute(body: string): void {
    const [, element = '', name = '', type, , value] = ATTLIST.exec(body) ?? [];
    const list = this.attributes.get(element) ?? { types: new Map(), defaults: new Map() };
    this.attributes.set(element, list);
    list.types.set(name, type || 'NMTOKEN');
    if (value !== undefined) list.defaults.set(name, value);
  }
}
