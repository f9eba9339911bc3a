// The engine reads text itself. One hook notes what is read, and applies the catalogs. Another gives the texts that the
// engine cannot read.

import { hookOf } from '../../hook-names.js';
import { type Lambdas, lambdaRule, STATIC_BASE } from '../../rewrite/calls.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import type { hooks } from './hook.js';

const hook = hookOf<typeof hooks>;

/** For each function: what it gives for `$found`, which the hook has read. `more` is its second argument. */
const OF_OWN_TEXT: Record<string, (more: string) => string> = {
  'unparsed-text': () => 'string($found)',
  'unparsed-text-lines': () => String.raw`tokenize($found, '\r\n|\r|\n')[position() lt last() or . ne '']`,
  'unparsed-text-available': () => 'boolean($found)',
  'json-doc': (more) => `parse-json($found${more})`,
};

const reading =
  (name: string) =>
  (first: string, author: string): Lambdas => {
    const onUri = (own: string, more = ''): string =>
      `data($uri)${first} ! ${own}(string(.), ${STATIC_BASE}${more}${author})`;
    const ownText = hook(name === 'unparsed-text-available' ? 'HasOwnText' : 'OwnText');
    const lambda = (more: string): string => `function($uri${more}) {
      let $found := ${onUri(ownText, more && name !== 'json-doc' ? `, string($more${first})` : ', ()')}
      return if (exists($found)) then ${OF_OWN_TEXT[name]?.(more)} else ${name}(${onUri(hook('NoteRead'))}${more}) }`;
    return { 1: lambda(''), 2: lambda(', $more'), params: ['xs:string?'] };
  };

const functions: FunctionRule = lambdaRule(
  Object.fromEntries(Object.keys(OF_OWN_TEXT).map((name) => [name, reading(name)])),
);

export const textResources: StandIn = { functions };
