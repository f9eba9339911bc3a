// The engine reads text itself. The hook notes what is read, and applies the catalogs.
import { hook } from '../../hook-names.js';
import type { FunctionRule } from '../rewrite/context.js';
import { type Lambdas, lambdaRule, STATIC_BASE } from './calls.js';

const notingRead =
  (name: string) =>
  (first: string): Lambdas => {
    const uri = `data($uri)${first} ! ${hook('NoteRead')}(string(.), ${STATIC_BASE})`;
    return { 1: `function($uri) { ${name}(${uri}) }`, 2: `function($uri, $more) { ${name}(${uri}, $more) }` };
  };

const NAMES = ['unparsed-text', 'unparsed-text-lines', 'unparsed-text-available', 'json-doc'];

export const textResources: FunctionRule = lambdaRule(
  Object.fromEntries(NAMES.map((name) => [name, notingRead(name)])),
);
