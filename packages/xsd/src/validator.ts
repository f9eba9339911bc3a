import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import {
  decodeAll,
  type Libxml,
  libxmlErrors,
  onlyLocalFiles,
  resolveReference,
  undeclared,
  useLibxml,
  wholeBytes,
  type XmlReader,
  XmlWriter,
} from '@resultdoc/xml';
import { decodeXML } from 'entities/decode';
import { escapeUTF8 } from 'entities/escape';
import { type Fault, withoutEntities } from './entities.js';
import { idRules } from './id-rules.js';

const LOCATION = /(?<=\sschemaLocation\s*=\s*(["']))[^"']*(?=\1)/g;

/** libxml2 reports a namespace with an accent or a space in it as an error, although it can work with one. */
function parse(
  { XmlDocument, ParseOption }: typeof Libxml,
  text: string,
  options: Libxml.ParseOptions,
): Libxml.XmlDocument {
  try {
    return XmlDocument.fromString(text, options);
  } catch (error) {
    const faults = libxmlErrors(error);
    if (faults.length === 0 || !faults.every(({ message }) => message.endsWith('is not a valid URI'))) throw error;
    return XmlDocument.fromString(text, { ...options, option: (options.option ?? 0) | ParseOption.XML_PARSE_NOERROR });
  }
}

/** A compiled schema. It holds WebAssembly memory until it is disposed of. */
export class Validator {
  readonly reads: URL[] = [];
  readonly #reader: XmlReader;
  /** For a file that a catalog gave, the URL that it stands for. */
  readonly #aliases = new Map<string, URL>();
  readonly #document: Libxml.XmlDocument;
  readonly #validator: Libxml.XsdValidator;
  readonly #idRules: ReturnType<typeof idRules>;
  /** If no schema does, none needs to be read again to learn of its IDs. */
  #mentionsIds = false;

  constructor(reader: XmlReader, schema: URL) {
    this.#reader = reader;
    try {
      [this.#document, this.#validator] = useLibxml(
        (uri) => this.#load(new URL(uri, schema)),
        (libxml) => {
          const uri = reader.locate(schema);
          const document = parse(libxml, this.#load(uri), { url: uri.href });
          return [document, libxml.XsdValidator.fromDoc(document)] as const;
        },
      );
    } catch (error) {
      if (error instanceof ResultDocError) throw error;
      const [{ message = String(error), file = schema.href, line = undefined } = {}] = libxmlErrors(error);
      throw new ResultDocError('RDXS0002', `The schema does not compile: ${message}`, {
        file: displayName(file),
        line,
        cause: error,
      });
    }
    this.#idRules = this.#mentionsIds ? idRules(reader, reader.locate(schema)) : undefined;
  }

  /** The faults of a document, in its order. */
  check(given: string): Fault[] {
    const { text, faults } = withoutEntities(given);
    if (faults.length > 0) return faults;
    return useLibxml(
      () => undefined,
      (libxml) => {
        const Option = libxml.ParseOption;
        let document: Libxml.XmlDocument | undefined;
        try {
          document = parse(libxml, undeclared(text), {
            option:
              Option.XML_PARSE_HUGE | Option.XML_PARSE_BIG_LINES | Option.XML_PARSE_NO_XXE | Option.XML_PARSE_NOENT,
          });
          this.#validator.validate(document);
          return this.#idRules?.(text) ?? [];
        } catch (error) {
          const faults = libxmlErrors(error);
          if (faults.length === 0) throw error;
          return faults;
        } finally {
          document?.dispose();
        }
      },
    );
  }

  dispose(): void {
    this.#validator.dispose();
    this.#document.dispose();
  }

  /** A location is looked up beside the URL that its schema stands for, and else beside that schema's file. */
  #locate(written: string, base: URL): URL | undefined {
    for (const from of [this.#aliases.get(base.href), base]) {
      const wanted = from && resolveReference(written, from);
      if (!wanted) continue;
      const uri = this.#reader.locate(wanted);
      if (uri.href === wanted.href && from !== base) continue;
      if (uri.href !== wanted.href) this.#aliases.set(uri.href, wanted);
      return uri;
    }
    return undefined;
  }

  #load(uri: URL): string {
    if (uri.protocol !== 'file:') throw onlyLocalFiles(`the schema ${uri.href}`);
    this.reads.push(uri);
    const name = displayName(uri);
    const bytes = wholeBytes(uri, name, this.#reader.limits);
    const text = decodeAll(bytes, name);
    this.#mentionsIds ||= /\bID(?:REFS?)?\b/.test(text);
    const writer = new XmlWriter();
    this.#reader.read({ name, uri, trusted: true }, writer, text);
    // libxml2 knows no catalogs, and skips in silence a location with a space or an accent in it. So each is made a URL.
    return (text.includes('<!DOCTYPE') ? writer.output : undeclared(text)).replace(LOCATION, (location) => {
      const found = this.#locate(decodeXML(location).trim(), uri);
      return found ? escapeUTF8(found.href) : location;
    });
  }
}
