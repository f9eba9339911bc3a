import { ResultDocError } from '@resultdoc/core';
import { type Doctype, EXTERNAL_ID, externalId } from './doctype.js';
import { Dtd } from './dtd.js';
import { Fault } from './fault.js';
import { libxmlErrors, useLibxml } from './libxml.js';
import { DECLARATION, type Loaded, lineBreaksOf, type Origin, type Resource, undeclared } from './resources.js';

const EXTERNAL_ENTITY = new RegExp(String.raw`(<!ENTITY\s+(?:%\s+)?[^\s"'>]+\s+)${EXTERNAL_ID}`, 'g');

/** libxml2 keeps the value of an entity as it is written, with its line ends. */
const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, '\n');

/**
 * Has libxml2 parse a DTD, with its parameter entities and conditional sections. Each external identifier is
 * swapped for a number first, as libxml2 would not pass on a public one, nor follow a name with a space in it.
 */
export function loadDtd(
  { external, subset }: Doctype,
  document: { name: string; line: number; origin: Origin },
  load: (resource: Resource) => Loaded,
): Dtd {
  const resources = new Map<string, Resource>();
  const names = new Map<string | undefined, string>();
  const unloaded: string[] = [];

  function register(resource: Resource): string {
    const id = `resource:${resources.size}`;
    resources.set(id, resource);
    return id;
  }
  const resourceOf = (id: string): Resource => resources.get(id) ?? { systemId: id, origin: document.origin };
  const numbered = (text: string, origin: Origin): string =>
    text.replace(EXTERNAL_ENTITY, (all: string, head: string, publicLiteral: string | undefined, literal: string) => {
      const id = register({ ...externalId(publicLiteral, literal), origin });
      return `${head}SYSTEM ${lineBreaksOf(all.slice(head.length))}${literal[0]}${id}${literal[0]}`;
    });

  function provide(id: string): string {
    try {
      const { name, text, origin } = load(resourceOf(id));
      names.set(id, name);
      return numbered(undeclared(withLineFeeds(text)), origin);
    } catch (error) {
      if (!(error instanceof Fault)) throw error;
      unloaded.push(error.reason);
      return '';
    }
  }

  const rest = external
    ? `<!ENTITY % resultdoc.dtd SYSTEM "${register({ ...external, origin: document.origin })}">%resultdoc.dtd;`
    : '';
  try {
    const list = useLibxml(provide, ({ XmlDocument, ParseOption: Option }) => {
      const option = Option.XML_PARSE_NOENT | Option.XML_PARSE_DTDLOAD | Option.XML_PARSE_NO_SYS_CATALOG;
      const parsed = XmlDocument.fromString(`<!DOCTYPE dtd [${numbered(subset, document.origin)}${rest}]><probe/>`, {
        option,
      });
      const text = parsed.toString({ format: false, encoding: 'utf-8' });
      parsed.dispose();
      return text;
    });
    return new Dtd(
      list,
      resourceOf,
      (resource) => withLineFeeds(load(resource).text).replace(DECLARATION, ''),
      unloaded,
    );
  } catch (error) {
    const [detail] = libxmlErrors(error);
    if (!detail) throw error;
    const file = names.get(detail.file);
    const place = file ? { file, line: detail.line } : { file: document.name, line: document.line + detail.line - 1 };
    throw new ResultDocError(
      'SXXP0003',
      [`The DTD has a fault: ${detail.message}`, ...unloaded.slice(0, 1)].join('. '),
      place,
    );
  }
}
