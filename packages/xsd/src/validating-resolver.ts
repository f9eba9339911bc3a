import { pathToFileURL } from 'node:url';
import {
  type AnyResolver,
  type Form,
  ResultDocError,
  type ResultDocumentResolver,
  type RunContext,
} from '@resultdoc/core';
import { after, branchesTo, displayName, handlesRepeat, toPath, toResolver, traitsOf } from '@resultdoc/core/internal';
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
  { schema, catalogs }: ValidateOptions,
): ResultDocumentResolver<Form> {
  const resolver = toResolver(next);
  const branches = branchesTo(next);
  const schemaUri = pathToFileURL(toPath(schema));
  /** Runs that overlap share one compiled schema. */
  const runs = new Set<RunContext>();
  let validator: Validator | undefined;

  return {
    ...traitsOf([resolver], ['serialized']),
    handlesRepeats: (request) => handlesRepeat(resolver, request),
    check: resolver.check?.bind(resolver),
    concurrency: 1,
    async open(run) {
      runs.add(run);
      await Promise.all([branches.open(run), loadLibxml()]);
      validator ??= new Validator(new XmlReader({ catalogs: catalogs?.map((catalog) => toPath(catalog)) }), schemaUri);
      for (const uri of validator.reads) run.noteRead(uri);
    },
    resolve: (request) => ({
      write(content) {
        const branch = branches.of(request.run);
        const isXml = request.properties.method === 'xml' || request.properties.method === 'xhtml';
        const [fault, ...more] = isXml ? (validator as Validator).check(content.as('serialized').text) : [];
        if (!fault) return after(branch.deliver([{ ...request, content }]), () => 'forwarded');
        const rest = more.length > 0 ? ` There are ${more.length} more faults.` : '';
        const reason = `${request.uri.href} is not valid against ${displayName(schemaUri)}, on line ${fault.line}: ${fault.message}${rest}`;
        throw new ResultDocError('RDXS0003', reason, { line: fault.line });
      },
    }),
    close(outcome) {
      runs.delete(outcome.run);
      if (runs.size === 0) {
        validator?.dispose();
        validator = undefined;
      }
      return branches.close(outcome);
    },
  };
}
