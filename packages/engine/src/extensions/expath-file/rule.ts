// A part of the EXPath file module.

import { authorIn } from '../../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { runtimeName } from '../../runtime-names.js';
import { XS } from '../../stylesheet/names.js';
import type { runtime } from './runtime.js';

const FILE = 'Q{http://expath.org/ns/file}';

interface FileFunction {
  /** The type of each parameter. */
  params: string[];
  required: number;
  /** The type that each item from the run-time function is cast to. */
  gives: string;
}

const FUNCTIONS: Record<string, FileFunction> = {
  exists: { params: ['string'], required: 1, gives: 'boolean' },
  'is-dir': { params: ['string'], required: 1, gives: 'boolean' },
  'is-file': { params: ['string'], required: 1, gives: 'boolean' },
  size: { params: ['string'], required: 1, gives: 'integer' },
  list: { params: ['string', 'boolean', 'string'], required: 1, gives: 'string' },
  'read-text': { params: ['string', 'string'], required: 1, gives: 'string' },
  'read-binary': { params: ['string', 'integer', 'integer'], required: 1, gives: 'base64Binary' },
  'write-text': { params: ['string', 'string', 'string'], required: 2, gives: 'string' },
  'write-binary': { params: ['string', 'base64Binary'], required: 2, gives: 'string' },
  copy: { params: ['string', 'string'], required: 2, gives: 'string' },
  'create-dir': { params: ['string'], required: 1, gives: 'string' },
};

/** The arities of each function, by its full name. */
export const FILE_ARITIES: ReadonlyMap<string, number[]> = new Map(
  Object.entries(FUNCTIONS).map(([local, { params, required }]) => [
    FILE + local,
    params.map((_, index) => index + 1).slice(required - 1),
  ]),
);

/** Everything goes to the run-time function, and comes back from it, as text. */
const functions: FunctionRewrite = (name, arity, context) => {
  const { stylesheet } = context;
  if (!FILE_ARITIES.get(name)?.includes(arity) || stylesheet.declared('function', name).length > 0) return undefined;
  const local = name.slice(FILE.length);
  const { params, gives } = FUNCTIONS[local] as FileFunction;
  const given = params.slice(0, arity);
  const declared = given.map((type, index) => `$argument${index} as ${XS}${type}`).join(', ');
  const texts = given.map((_, index) => `string($argument${index})`).join(', ');
  const lambdaOf = (js: keyof typeof runtime, author: string): string =>
    `function(${declared}) { ${runtimeName<typeof runtime>(js)}('${local}'${author}, ${texts}) ! ${XS}${gives}(.) }`;
  return {
    params: given.map((type) => `xs:${type}`),
    lambda: lambdaOf('File', ''),
    lambdaFor(args) {
      const author = authorIn(args.slice(0, 1), context);
      return author ? lambdaOf('FileOfAuthor', author) : undefined;
    },
  };
};

export const expathFile: Rule = {
  name: 'expath-file',
  lazyRuntime: { names: ['File', 'FileOfAuthor'], load: () => import('./runtime.js') },
  functions,
};
