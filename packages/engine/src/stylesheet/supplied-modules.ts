// Finds the modules that the program supplies, before compiling. As plain data they can go to a thread, and into a cache's key.
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { decodeAll, loadLibxml, type Supplied, type Supply, type XmlReader } from '@resultdoc/xml';
import type { ModuleTexts } from '../compiled.js';
import { readModules } from './modules.js';
import { XSL } from './xslt-tree.js';

const UNKNOWN_YET = `<stylesheet version="3.0" xmlns="${XSL}"/>`;

export const asText = (content: Supplied, uri: URL): string =>
  typeof content === 'string' ? content : decodeAll(content, displayName(uri));

/** A fault in a module ends the search. Compiling meets it again, and reports it. */
export function suppliedModules(
  reader: XmlReader,
  principal: URL,
  text: string | undefined,
  supply: Supply,
): ModuleTexts {
  const texts: ModuleTexts = {};
  try {
    readModules(reader, principal, (uri) => {
      if (uri === principal) return text;
      const content = supply(uri);
      if (content !== undefined) texts[uri.href] = asText(content, uri);
      return texts[uri.href];
    });
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
  }
  return texts;
}

/** Each round asks for the modules that those of the round before have linked to. */
export async function awaitedModules(
  reader: XmlReader,
  principal: URL,
  text: string | undefined,
  read: (uri: URL) => Promise<Supplied | undefined>,
): Promise<ModuleTexts> {
  await loadLibxml();
  const answers = new Map<string, Supplied | undefined>();
  for (;;) {
    const unasked: URL[] = [];
    const texts = suppliedModules(reader, principal, text, (uri) => {
      if (answers.has(uri.href)) return answers.get(uri.href);
      unasked.push(uri);
      return UNKNOWN_YET;
    });
    if (unasked.length === 0) return texts;
    await Promise.all(unasked.map(async (uri) => answers.set(uri.href, await read(uri))));
  }
}
