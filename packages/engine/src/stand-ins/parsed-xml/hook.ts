import { insideEngine } from '../../errors/inside-engine.js';
import type { Hooks } from '../../hook-names.js';
import { currentHost } from '../../run/host.js';
import { buildDocument } from '../../run/trees/documents.js';
import type { EngineDocument, EngineNode } from '../../saxon-types.js';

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
  const wrapper = document.firstChild as EngineNode;
  const fragment = document.createDocumentFragment();
  while (wrapper.firstChild) fragment.appendChild(wrapper.firstChild as never);
  if (base) fragment._saxonBaseUri = base;
  return fragment;
}

export const hooks = {
  ParseXml: (text: string, base: string) => parse(text, base, 'parse-xml'),
  ParseFragment: parseFragment,
} satisfies Hooks;
