import { ResultDocError } from '@resultdoc/core';
import { checkTextDeclaration, parseDeclaration } from './declaration.js';
import { type Doctype, IGNORING_ADVICE } from './doctype.js';
import { Dtd } from './dtd.js';
import { entitiesDeclaredIn, Numbering } from './dtd-numbering.js';
import { Fault } from './fault.js';
import { libxmlErrors, useLibxml } from './libxml.js';
import { EXPANSION_ADVICE, FACTOR, type Limits } from './limits.js';
import { DECLARATION, type Loaded, type Origin, Refusal, type Resource, undeclared } from './resources.js';

export interface DtdLocation {
  name: string;
  line: number;
  origin: Origin;
}

/** libxml2 lets entities expand by this many times what it has read. */
const LIBXML_FACTOR = 4;
const PADDING = 'resource:padding';
const MOST_PADDING = 200_000_000;

/** libxml2 keeps the value of an entity as it is written, with its line ends. */
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

const isTooMuchExpansion = (error: unknown): boolean => /amplification/.test(libxmlErrors(error)[0]?.message ?? '');

function checkDeclarationOf({ name, text }: Loaded): void {
  const data = /^\ufeff?<\?xml\s+(.*?)\?>/s.exec(text)?.[1];
  try {
    if (data !== undefined) checkTextDeclaration(parseDeclaration('xml', data));
  } catch (fault) {
    throw new ResultDocError('SXXP0003', (fault as Fault).reason, { file: name, line: 1 });
  }
}

/** Has libxml2 follow every part of a DTD, and gives the flat list of declarations that it then writes. */
function flatten(subset: string, provide: (id: string) => string): string {
  return useLibxml(provide, ({ XmlDocument, ParseOption: Option }) => {
    const option = Option.XML_PARSE_NOENT | Option.XML_PARSE_DTDLOAD | Option.XML_PARSE_NO_SYS_CATALOG;
    const parsed = XmlDocument.fromString(`<!DOCTYPE dtd [${subset}]><probe/>`, { option });
    const text = parsed.toString({ format: false, encoding: 'utf-8' });
    parsed.dispose();
    return text;
  });
}

function readDtd(
  { external, subset }: Doctype,
  document: DtdLocation,
  load: (resource: Resource) => Loaded,
  limits: Limits,
  numbering: Numbering,
): Dtd {
  const names = new Map<string | undefined, string>();
  const sizes = new Map<string, number>([['', subset.length]]);
  const unloaded = new Set<string>();
  let refusal: Refusal | undefined;

  function provide(id: string): string {
    try {
      const loaded = load(numbering.resourceOf(id));
      checkDeclarationOf(loaded);
      names.set(id, loaded.name);
      sizes.set(loaded.name, loaded.text.length);
      return numbering.number(undeclared(withLineFeeds(loaded.text)), loaded.origin, id);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      if (error instanceof Refusal) refusal ??= error;
      unloaded.add(error.reason);
      return '';
    }
  }

  const id = external && numbering.register({ ...external, origin: document.origin });
  const text =
    numbering.number(subset, document.origin) + (id ? `<!ENTITY % resultdoc.dtd SYSTEM "${id}">%resultdoc.dtd;` : '');

  /** libxml2's own limit cannot be set from here, but it grows with what has been read, and white space counts. */
  function flattenUpToOurLimit(): string {
    try {
      return flatten(text, provide);
    } catch (error) {
      if (!isTooMuchExpansion(error)) throw error;
      const allowed = limits.entityExpansion + FACTOR * [...sizes.values()].reduce((sum, size) => sum + size);
      const kilobytes = Math.ceil(Math.min(allowed / LIBXML_FACTOR, MOST_PADDING) / 1000);
      const padding = `${' '.repeat(993)}<!---->`.repeat(kilobytes);
      const padded = `<!ENTITY % resultdoc.padding SYSTEM "${PADDING}">%resultdoc.padding;${text}`;
      return flatten(padded, (wanted) => (wanted === PADDING ? padding : provide(wanted)));
    }
  }

  try {
    const list = flattenUpToOurLimit();
    if (refusal) throw refusal;
    return new Dtd(list, {
      resourceOf: (number, mark) => numbering.resourceOf(number, mark),
      load: (resource) => withLineFeeds(load(resource).text).replace(DECLARATION, ''),
      unloaded: [...unloaded],
      inSubset: entitiesDeclaredIn(subset),
    });
  } catch (error) {
    if (refusal) {
      const reason = `${refusal.reason}. To do without the DTD, add \`ignoreDtd\``;
      throw new ResultDocError(refusal.code, document.origin.trusted ? refusal.reason : reason, {
        file: document.name,
        line: document.line,
      });
    }
    const [detail] = libxmlErrors(error);
    if (!detail) throw error;
    const file = names.get(detail.file);
    const place = file ? { file, line: detail.line } : { file: document.name, line: document.line + detail.line - 1 };
    if (isTooMuchExpansion(error))
      throw new ResultDocError(
        'RDIN0003',
        `The entities of the DTD expand to far more than its size. ${EXPANSION_ADVICE}`,
        place,
      );
    const advice = document.origin.trusted ? [] : [IGNORING_ADVICE];
    throw new ResultDocError(
      'SXXP0003',
      [`The DTD has a fault: ${detail.message}`, ...[...unloaded].slice(0, 1), ...advice].join('. '),
      place,
    );
  }
}

/** Reads a DTD, with its parameter entities and conditional sections. */
export function loadDtd(
  doctype: Doctype,
  document: DtdLocation,
  load: (resource: Resource) => Loaded,
  limits: Limits,
): Dtd {
  const plain = new Numbering(document.origin, false);
  const dtd = readDtd(doctype, document, load, limits, plain);
  return plain.needsMarks ? readDtd(doctype, document, load, limits, new Numbering(document.origin, true)) : dtd;
}
