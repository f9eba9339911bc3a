import { type AnyResolver, dataOf, type Form, type ResultDocument, toResolver } from '@resultdoc/core';

/** A form that a result cannot take fails only when it is read. */
function read(document: ResultDocument<Form>): unknown {
  if (document.form === 'serialized') return dataOf(document);
  return document.form === 'tree' ? document.node : document.value;
}

/**
 * A dry run for a resolver that has none of its own. It reads each document as the resolver would, but calls only
 * `check`.
 */
export function asDryRun(given: AnyResolver): AnyResolver {
  const resolver = toResolver(given);
  const { baseUri, handlesRepeats, form = 'serialized', forms } = resolver;
  return {
    baseUri,
    handlesRepeats,
    form: typeof form === 'function' ? form : () => form,
    forms: forms ?? (typeof form === 'function' ? undefined : [form]),
    check: (request) => resolver.check?.(request),
    resolve(request) {
      resolver.check?.(request);
      return { write: (document: ResultDocument<Form>) => void read(document) };
    },
  };
}
