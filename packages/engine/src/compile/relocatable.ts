// What a compiled file must carry to run in another folder. sef/relocation.ts uses it there.
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { readTree, replay, type XmlReader, XmlWriter } from '@resultdoc/xml';
import type { ModuleTexts, Relocation } from '../compiled.js';
import { canMove, collectBases } from '../stylesheet/locations.js';
import type { Stylesheet } from '../stylesheet/model.js';
import { standard } from '../stylesheet/names.js';

const LOOKUPS = standard('document doc doc-available');

/** With its entities expanded, as its DTD is not shipped. */
function wholeText(reader: XmlReader, uri: URL, given: string | undefined): string {
  const writer = new XmlWriter();
  const { top } = readTree(reader, { name: displayName(uri), uri, trusted: true }, given ?? reader.contentOf(uri));
  for (const node of top) replay(node, writer);
  return writer.output;
}

export function planRelocation(stylesheet: Stylesheet, reader: XmlReader, given: ModuleTexts): Relocation {
  if (!canMove(stylesheet)) {
    throw new ResultDocError(
      'RDOP0001',
      `${displayName(stylesheet.principal.uri)} cannot be made relocatable. It calls function-lookup(), asks for a URI in a ` +
        'static expression, or has instructions in an external entity',
    );
  }
  const looksUp = stylesheet.allCode.some((code) => code.callsAny(LOOKUPS));
  const modules = looksUp ? stylesheet.modules : [];
  return {
    bases: collectBases(stylesheet),
    texts: Object.fromEntries(modules.map(({ uri }) => [uri.href, wholeText(reader, uri, given[uri.href])])),
  };
}
