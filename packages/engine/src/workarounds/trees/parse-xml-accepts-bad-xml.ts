// The engine's parser takes text that is not well formed, and knows no DTD. Ours does the work.

import { insideEngine } from '../../errors/inside-engine.js';
import { STATIC_BASE } from '../../rewrite/calls.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../../rewrite/rule.js';
import { currentHost } from '../../run/host.js';
import { buildDocument } from '../../run/trees/documents.js';
import { fragmentOf } from '../../run/trees/fragments.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import type { EngineDocument, EngineNode } from '../../saxon-types.js';
import { localOf, standard, XS } from '../../stylesheet/names.js';

/** The text may well come from an input, so it may pull in no more than an input may. */
function parse(text: string, base: string, name: string): EngineDocument {
  const { shared, reading } = currentHost();
  const source = { name: `the text of ${name}()`, ...reading.listener };
  const document = insideEngine(() => buildDocument(shared.reader, source, text, undefined), 'FODC0006');
  if (base) document._saxonBaseUri = base;
  return document;
}

/** What an external entity may begin with. */
const TEXT_DECLARATION = /^<\?xml(?:\s+version\s*=\s*(["'])1\.\d+\1)?\s+encoding\s*=\s*(["'])[\w.-]+\2\s*\?>/;

function parseFragment(text: string, base: string): EngineDocument {
  const document = parse(`<fragment>${text.replace(TEXT_DECLARATION, '')}</fragment>`, base, 'parse-xml-fragment');
  return fragmentOf(document.firstChild as EngineNode, base);
}

const runtime = {
  ParseXml: (text: string, base: string) => parse(text, base, 'parse-xml'),
  ParseFragment: parseFragment,
} satisfies RuntimeFunctions;

const PARSERS = standard('parse-xml parse-xml-fragment');

const parser = (name: string): OwnFunction => ({
  name,
  params: { text: `${XS}string?`, base: `${XS}string` },
  as: 'document-node()?',
  body: `$text ! ${runtimeName<typeof runtime>(name === 'parse-xml' ? 'ParseXml' : 'ParseFragment')}(., $base)`,
});

const functions: FunctionRewrite = (name, arity, context) =>
  PARSERS.has(name) && arity === 1
    ? { call: (args) => ownCall(parser(localOf(name)), [...args, STATIC_BASE], context) }
    : undefined;

export const parseXmlAcceptsBadXml: Rule = { name: 'parse-xml-accepts-bad-xml', runtime, functions };
