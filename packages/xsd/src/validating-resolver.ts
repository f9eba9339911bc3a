import { pathToFileURL } from 'node:url';
import {
  type AnyResolver,
  checkOptions,
  type Form,
  type RecordLocation,
  ResultDocError,
  type ResultDocument,
  type ResultDocumentResolver,
  type RunContext,
  recordSpansOf,
  type WrappedResult,
  wrapResolver,
} from '@resultdoc/core';
import { displayName, toPath } from '@resultdoc/disk';
import { loadLibxml, XmlReader } from '@resultdoc/xml';
import { Validator } from './validator.js';

export interface ValidateOptions {
  /** An XML Schema 1.0 file. */
  schema: string | URL;
  catalogs?: ReadonlyArray<string | URL> | undefined;
}

/** In a chunk, the record that has the first fault. A fault has only a line, so each record gets lines of its own. */
function recordAtFault(document: ResultDocument, validator: Validator): RecordLocation | undefined {
  const spans = recordSpansOf(document);
  if (!spans) return undefined;
  const { text } = document;
  const offsets = [0, ...spans.flatMap(({ start, end }) => [start, end])];
  const pieces = offsets.map((offset, index) => text.slice(offset, offsets[index + 1]));
  let linesLeft = validator.check(pieces.join('\n'))[0]?.line ?? 0;
  const index = pieces.findIndex((piece) => {
    linesLeft -= piece.split('\n').length;
    return linesLeft <= 0;
  });
  // The records are the odd pieces.
  return spans[(index - 1) / 2]?.record;
}

/**
 * Gives `next` only valid documents. HTML is refused, as it is not XML. Text, JSON and bytes pass, unless they are
 * named as XML.
 */
export function validatingResolver(
  next: AnyResolver,
  { schema, catalogs, ...others }: ValidateOptions,
): ResultDocumentResolver<Form> {
  checkOptions('validatingResolver', others, { schema: 'any', catalogs: 'any' });
  const schemaUri = pathToFileURL(toPath(schema));
  /** Runs that overlap share one compiled schema. */
  const runs = new Set<RunContext>();
  let validator: Validator | undefined;

  function validated(result: WrappedResult): WrappedResult {
    const { uri, properties, document } = result;
    if (properties.method === 'html')
      throw new ResultDocError(
        'RDXS0003',
        `${uri.href} cannot be validated, as the html method does not write XML. Use method="xhtml" or "xml"`,
      );
    const isNamedXml = /\.xml$/i.test(uri.pathname) && document.text !== '';
    const isXml = properties.method === 'xml' || properties.method === 'xhtml' || isNamedXml;
    const [fault, ...more] = isXml ? (validator as Validator).check(document.text) : [];
    if (!fault) return result;
    const rest = more.length > 0 ? ` There are ${more.length} more faults.` : '';
    const reason = `${uri.href} is not valid against ${displayName(schemaUri)}, on line ${fault.line}: ${fault.message}${rest}`;
    const record = recordAtFault(document, validator as Validator);
    throw new ResultDocError('RDXS0003', reason, record ? { record } : { line: fault.line });
  }

  return wrapResolver(next, validated, {
    async open(run) {
      runs.add(run);
      await loadLibxml();
      validator ??= new Validator(new XmlReader({ catalogs: catalogs?.map(String) }), schemaUri);
      for (const uri of validator.reads) run.noteRead(uri);
    },
    close({ run }) {
      runs.delete(run);
      if (runs.size > 0) return;
      validator?.dispose();
      validator = undefined;
    },
  });
}
