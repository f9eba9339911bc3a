import type { Form, ResultDocument, ResultDocumentResolver, ResultRequest } from '@resultdoc/core';
import { checkOptions } from '@resultdoc/core';

export interface MapResolverOptions<F extends Form> {
  /** Default: `'serialized'`. A tree is built when it is first read. */
  form?: F;
}

export type MapResolver<F extends Form = 'serialized'> = ResultDocumentResolver<F> & {
  /** By path relative to the base output URI. A document outside it is keyed by its whole URI. */
  readonly documents: Map<string, ResultDocument<F>>;
};

/** Keeps result documents in memory, in the order of delivery. A later run replaces those that it makes again. */
export function mapResolver<F extends Form = 'serialized'>(
  options: MapResolverOptions<F> = {},
): MapResolver<NoInfer<F>> {
  checkOptions('mapResolver', options, { form: 'any' });
  const documents = new Map<string, ResultDocument<F>>();
  // The type of `form` depends on F in a way that the compiler cannot follow inside a generic function.
  return {
    documents,
    form: options.form ?? 'serialized',
    baseUri: new URL('map:/results/'),
    resolve: (request: ResultRequest) => ({
      write(document: ResultDocument<F>) {
        // as() takes in an edit that was made by spreading the document.
        documents.set(
          request.path ?? request.uri.href,
          (document.as?.(document.form) ?? document) as ResultDocument<F>,
        );
      },
    }),
  } as unknown as MapResolver<F>;
}

export default mapResolver;
