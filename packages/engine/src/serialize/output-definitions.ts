import { ResultDocError, toError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { attributeOf, isElement, type TreeElement } from '@resultdoc/xml';
import type { OutputDeclaration, ResultSite, WrittenAttributes } from '../compiled.js';
import { expandName } from '../params.js';
import type { CharacterMaps } from './attributes.js';
import { type Chosen, CUMULATIVE, combine, parseAttributes } from './attributes.js';

/** Gives the root of a parameter document, or undefined if there is none, which is no error. */
type LoadParameters = (href: string, base: string) => TreeElement | undefined;

const placeOf = ({ module, line }: WrittenAttributes): { module: string; line: number } => ({
  module: displayName(module),
  line,
});

/** Works out which serialization properties a stylesheet asks for: by format, precedence and instruction. */
export class OutputDefinitions {
  readonly #declarations: OutputDeclaration[];
  readonly #characterMaps: CharacterMaps;
  readonly #loadParameters: LoadParameters;
  readonly #formats = new Map<string, Chosen>();

  constructor(declarations: OutputDeclaration[], characterMaps: CharacterMaps, loadParameters: LoadParameters) {
    this.#declarations = declarations.toSorted((a, b) => a.precedence - b.precedence);
    this.#characterMaps = characterMaps;
    this.#loadParameters = loadParameters;
  }

  /** Throws the static errors of the declarations and of the instructions' fixed attributes. */
  check(sites: ResultSite[]): void {
    for (const { name } of this.#declarations) this.format(name);
    for (const site of sites) if (!site.extension) this.#read(site, site.attributes, 'XTSE0020');
  }

  /** `name` is `Q{namespace}local`, or empty for the unnamed definition. */
  format(name: string): Chosen {
    let format = this.#formats.get(name);
    if (format) return format;
    format = {};
    const setters = new Map<string, { value: unknown; by: OutputDeclaration; clashes: boolean }>();
    for (const by of this.#declarations.filter((declaration) => declaration.name === name)) {
      const own = this.#read(by, by.attributes, 'XTSE0020');
      format = combine(format, own);
      for (const [key, value] of Object.entries(own)) {
        const last = setters.get(key);
        const clashes = last?.by.precedence === by.precedence && (last.clashes || last.value !== value);
        setters.set(key, { value, by, clashes: clashes && !(CUMULATIVE as readonly string[]).includes(key) });
      }
    }
    for (const [key, { by, clashes }] of setters) {
      if (clashes) throw new ResultDocError('XTSE1560', `Two xsl:output declarations differ in ${key}`, placeOf(by));
    }
    this.#formats.set(name, format);
    return format;
  }

  ofSite(site: ResultSite, values: string[]): Chosen {
    const attributes = {
      ...site.attributes,
      ...Object.fromEntries(site.computed.map((name, index) => [name, values[index] ?? ''])),
    };
    if (site.extension) return this.#ofExtension(site, attributes);
    const name = attributes.format === undefined ? '' : expandName(attributes.format, site.namespaces);
    if (name === undefined || (name !== '' && !this.#declarations.some((declaration) => declaration.name === name))) {
      throw new ResultDocError('XTDE1460', `There is no xsl:output named "${attributes.format}"`, placeOf(site));
    }
    return combine(this.format(name), this.#read(site, attributes, 'XTDE0030'));
  }

  /** Reads a caller's overrides, which are written as attributes are. */
  overrides(attributes: Readonly<Record<string, string>>, namespaces: Record<string, string>): Chosen {
    return parseAttributes(attributes, { namespaces, characterMaps: this.#characterMaps }, 'RDOP0001');
  }

  /** These are read as the processors of XSLT 1.0 read them, which take an empty value for none. */
  #ofExtension(site: ResultSite, attributes: Record<string, string>): Chosen {
    const given = Object.fromEntries(Object.entries(attributes).filter(([, value]) => value.trim() !== ''));
    const inherited = site.extension === 'exsl' ? {} : this.format('');
    const chosen = combine(inherited, this.#read(site, given, 'XTDE0030'));
    if (chosen.omitXmlDeclaration) delete chosen.standalone;
    // They know nothing of HTML5, and so write no DOCTYPE unasked.
    if (!Number(chosen.version) || Number(chosen.version) < 4) chosen.htmlVersion ??= 4;
    return chosen;
  }

  #read(written: WrittenAttributes, attributes: Record<string, string>, code: string): Chosen {
    try {
      const own = parseAttributes(
        attributes,
        { namespaces: written.namespaces, characterMaps: this.#characterMaps },
        code,
      );
      const href = attributes['parameter-document'];
      const parameters = href === undefined ? undefined : this.#loadParameters(href, written.base);
      return (parameters?.children ?? []).filter(isElement).map(readParameter).reduce(combine, own);
    } catch (error) {
      throw error instanceof ResultDocError && !error.line ? toError(error, code, placeOf(written)) : error;
    }
  }
}

export function readParameter(element: TreeElement): Chosen {
  if (element.local !== 'use-character-maps') {
    const context = { namespaces: Object.fromEntries(element.scope), characterMaps: new Map() };
    return parseAttributes({ [element.local]: attributeOf(element, 'value') ?? '' }, context, 'SEPM0017');
  }
  const pairs = element.children
    .filter(isElement)
    .map((map) => [attributeOf(map, 'character'), attributeOf(map, 'map-string')]);
  return { useCharacterMaps: Object.fromEntries(pairs) };
}
