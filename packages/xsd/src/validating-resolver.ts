import { pathToFileURL } from 'node:url';
import {
  type AnyResolver,
  checkOptions,
  type Form,
  ResultDocError,
  type ResultDocumentResolver,
  type RunContext,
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

/** Gives `next` only valid documents. Results of the html, text and json methods are not XML, and pass unchecked. */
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
    const isXml = result.properties.method === 'xml' || result.properties.method === 'xhtml';
    const [fault, ...more] = isXml ? (validator as Validator).check(result.document.text) : [];
    if (!fault) return result;
    const rest = more.length > 0 ? ` There are ${more.length} more faults.` : '';
    const reason = `${result.uri.href} is not valid against ${displayName(schemaUri)}, on line ${fault.line}: ${fault.message}${rest}`;
    throw new ResultDocError('RDXS0003', reason, { line: fault.line });
  }

  return wrapResolver(next, validated, {
    async open(run) {
      runs.add(run);
      await loadLibxml();
      validator ??= new Validator(new XmlReader({ catalogs: catalogs?.map((catalog) => toPath(catalog)) }), schemaUri);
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
