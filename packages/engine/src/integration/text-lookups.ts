// The engine reads text itself. One run-time function notes what is read, and applies the catalogs. Another gives the
// texts that the engine cannot read.

import { insideEngine } from '../errors/inside-engine.js';
import { type Lambdas, replaceWithLambdas, STATIC_BASE } from '../rewrite/calls.js';
import type { FunctionRewrite, Rule } from '../rewrite/rule.js';
import type { Author } from '../rewrite/written-names.js';
import { currentHost as host } from '../run/host.js';
import type { RuntimeFunctions } from '../runtime-names.js';
import { runtimeName } from '../runtime-names.js';

const runtime = {
  NoteRead: (href: string, base: string, author?: Author) =>
    insideEngine(() => host().reading.textLocation(href, base, author)),
  OwnText: (href: string, base: string, encoding: string | null, author?: Author) =>
    insideEngine(() => host().reading.ownText(href, base, encoding ?? undefined, author) ?? null),
  /** Null for a text that the engine is to read. */
  HasOwnText(href: string, base: string, encoding: string | null, author?: Author) {
    try {
      return host().reading.ownText(href, base, encoding ?? undefined, author) === undefined ? null : true;
    } catch {
      return false;
    }
  },
} satisfies RuntimeFunctions;

const js = runtimeName<typeof runtime>;

/**
 * For each function: what it gives for `$found`, which the run-time function has read. `more` is its second argument.
 */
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
    const ownText = js(name === 'unparsed-text-available' ? 'HasOwnText' : 'OwnText');
    const lambda = (more: string): string => `function($uri${more}) {
      let $found := ${onUri(ownText, more && name !== 'json-doc' ? `, string($more${first})` : ', ()')}
      return if (exists($found)) then ${OF_OWN_TEXT[name]?.(more)} else ${name}(${onUri(js('NoteRead'))}${more}) }`;
    return { 1: lambda(''), 2: lambda(', $more'), params: ['xs:string?'] };
  };

const functions: FunctionRewrite = replaceWithLambdas(
  Object.fromEntries(Object.keys(OF_OWN_TEXT).map((name) => [name, reading(name)])),
);

export const textLookups: Rule = { name: 'text-lookups', runtime, functions };
