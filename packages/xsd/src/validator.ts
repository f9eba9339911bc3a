import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import {
  decodeAll,
  type Libxml,
  libxmlErrors,
  onlyLocalFiles,
  undeclared,
  useLibxml,
  wholeBytes,
  type XmlReader,
  XmlWriter,
} from '@resultdoc/xml';

const LOCATION = /(?<=\sschemaLocation\s*=\s*(["']))[^"']*(?=\1)/g;

/** A compiled schema. It holds WebAssembly memory until it is disposed of. */
export class Validator {
  readonly reads: URL[] = [];
  readonly #reader: XmlReader;
  /** Where a catalog led from each folder, so that what a schema includes is found beside it. */
  readonly #folders = new Map<string, string>();
  readonly #document: Libxml.XmlDocument;
  readonly #validator: Libxml.XsdValidator;

  constructor(reader: XmlReader, schema: URL) {
    this.#reader = reader;
    try {
      [this.#document, this.#validator] = useLibxml(
        (uri) => this.#load(new URL(uri, schema)),
        ({ XmlDocument, XsdValidator }) => {
          const document = XmlDocument.fromString(this.#load(schema), { url: schema.href });
          return [document, XsdValidator.fromDoc(document)] as const;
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
  }

  /** The faults of a document, in its order. */
  check(text: string): Libxml.ErrorDetail[] {
    return useLibxml(
      () => undefined,
      ({ XmlDocument, ParseOption: Option }) => {
        let document: Libxml.XmlDocument | undefined;
        try {
          document = XmlDocument.fromString(undeclared(text), {
            option: Option.XML_PARSE_HUGE | Option.XML_PARSE_BIG_LINES | Option.XML_PARSE_NO_XXE,
          });
          this.#validator.validate(document);
          return [];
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

  #load(wanted: URL): string {
    let uri = this.#reader.locate(wanted);
    const [from, to] = [...this.#folders].find(([folder]) => wanted.href.startsWith(folder)) ?? [];
    if (uri.protocol !== 'file:' && from) uri = new URL(to + wanted.href.slice(from.length));
    if (uri.protocol !== 'file:') {
      throw onlyLocalFiles(`the schema ${uri.href}`);
    }
    if (uri !== wanted) this.#folders.set(wanted.href.replace(/[^/]*$/, ''), new URL('.', uri).href);
    this.reads.push(uri);
    const name = displayName(uri);
    const bytes = wholeBytes(uri, name, this.#reader.limits);
    const text = decodeAll(bytes, name);
    const writer = new XmlWriter();
    this.#reader.read({ name, uri, trusted: true }, writer, text);
    // libxml2 skips, in silence, a location with a space or an accent in it.
    return (text.includes('<!DOCTYPE') ? writer.output : undeclared(text)).replace(LOCATION, (location) =>
      location.trim().replace(/[^!-~]/gu, encodeURIComponent),
    );
  }
}
