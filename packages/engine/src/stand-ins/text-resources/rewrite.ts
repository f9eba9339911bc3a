// The engine reads text itself. The hook notes what is read, and applies the catalogs.

import { hookOf } from '../../hook-names.js';
import { type Lambdas, lambdaRule, STATIC_BASE } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import type { hooks } from './hook.js';

const notingRead =
  (name: string) =>
  (first: string): Lambdas => {
    const uri = `data($uri)${first} ! ${hookOf<typeof hooks>('NoteRead')}(string(.), ${STATIC_BASE})`;
    return {
      1: `function($uri) { ${name}(${uri}) }`,
      2: `function($uri, $more) { ${name}(${uri}, $more) }`,
      params: ['xs:string?'],
    };
  };

const NAMES = ['unparsed-text', 'unparsed-text-lines', 'unparsed-text-available', 'json-doc'];

const functions: FunctionRule = lambdaRule(Object.fromEntries(NAMES.map((name) => [name, notingRead(name)])));

export const textResources: StandIn = { functions };
