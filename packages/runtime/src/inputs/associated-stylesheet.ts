// The stylesheet that a document names in an xml-stylesheet instruction.

import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { unpacked } from '@resultdoc/unpack';
import { attributeOf, fileChunks, readTree, type XmlHandler, XmlReader } from '@resultdoc/xml';
import { readSettings } from '../options/locations.js';
import type { ReadOptions } from '../options/options.js';

const XSLT_TYPES = ['text/xsl', 'application/xslt+xml', 'text/xml', 'application/xml'];

/** The data of each such instruction before the root element. No more of the file is read than that. */
async function readInstructions(uri: URL, name: string): Promise<string[]> {
  const found: string[] = [];
  let hasRoot = false;
  const handler: XmlHandler = {
    open() {
      hasRoot = true;
    },
    instruction(target, data) {
      if (target === 'xml-stylesheet' && !hasRoot) found.push(data);
    },
    close() {},
    text() {},
    comment() {},
  };
  const parser = new XmlReader({ ignoreDtd: true }).parser({ name, uri }, handler);
  try {
    for await (const chunk of unpacked(fileChunks(uri), name)) {
      parser.write(chunk);
      if (hasRoot) return found;
    }
    parser.end();
  } catch (error) {
    // The run itself reports a fault that comes later, if it is one with the DTD read.
    if (!hasRoot && found.length === 0) throw error;
  }
  return found;
}

/**
 * Undefined if the file names none. Of several, the first counts, as in Saxon and xsltproc. An input chooses code in this way, so
 * it must be a local file, or one that a catalog gives.
 */
export async function associatedStylesheet(uri: URL, reader: XmlReader): Promise<URL | undefined> {
  const name = displayName(uri);
  const refusal = (why: string): ResultDocError => new ResultDocError('XTSE0165', why, { input: name });
  for (const data of await readInstructions(uri, name)) {
    const attributes = parseAttributes(data);
    if (!attributes) throw refusal(`Cannot read <?xml-stylesheet ${data}?>: it needs name="value" pairs`);
    const { type, alternate, href } = attributes;
    if (!XSLT_TYPES.includes(type?.split(';')[0]?.trim().toLowerCase() ?? '') || alternate === 'yes') continue;
    const named = href === undefined ? undefined : reader.resolve(href.trim(), uri);
    const stylesheet = named && reader.locateModule(named, uri);
    if (stylesheet?.protocol === 'file:' && !stylesheet.host) return stylesheet;
    throw refusal(
      `The input names the stylesheet "${href ?? ''}", and only a local file is run. Map it to one with \`catalogs\``,
    );
  }
  return undefined;
}

/** For a file that must name one. */
export async function requireStylesheet(uri: URL, reader: XmlReader): Promise<URL> {
  const stylesheet = await associatedStylesheet(uri, reader);
  if (stylesheet) return stylesheet;
  const reason =
    '-a needs an instruction such as <?xml-stylesheet type="text/xsl" href="look.xsl"?> before the root element';
  throw new ResultDocError('XTSE0165', reason, { input: displayName(uri) });
}

export const stylesheetOfFile = (file: string, options: ReadOptions): Promise<URL> =>
  requireStylesheet(pathToFileURL(file), new XmlReader(readSettings(options)));

/** They are written as attributes are. */
function parseAttributes(data: string): Record<string, string | undefined> | undefined {
  try {
    const { root } = readTree(new XmlReader(), { name: '', standalone: true }, `<a ${data}/>`);
    return Object.fromEntries(['type', 'alternate', 'href'].map((each) => [each, attributeOf(root, each)]));
  } catch {
    return undefined;
  }
}
