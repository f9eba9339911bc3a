// Errors whose message is true, but does not name the slip that most often causes them.
import fs from 'node:fs';
import path from 'node:path';
import type { ResultDocError } from '@resultdoc/core';
import { nearestName } from '@resultdoc/core';

const USUAL_NAMESPACES: Record<string, string> = {
  xs: 'http://www.w3.org/2001/XMLSchema',
  fn: 'http://www.w3.org/2005/xpath-functions',
  map: 'http://www.w3.org/2005/xpath-functions/map',
  array: 'http://www.w3.org/2005/xpath-functions/array',
  math: 'http://www.w3.org/2005/xpath-functions/math',
  exsl: 'http://exslt.org/common',
};

function similarFile(file: string): string | undefined {
  try {
    const nearest = nearestName(path.basename(file), fs.readdirSync(path.dirname(file)));
    return nearest && path.join(path.dirname(file), nearest);
  } catch {
    return undefined;
  }
}

function unreadableHint({ input = '', missing }: ResultDocError): string | undefined {
  if (/^https?:/.test(input)) return 'Download it first, or pipe it in and give - as the input';
  const similar = missing && similarFile(missing);
  return similar ? `Did you mean ${similar}?` : undefined;
}

function repeatHint(uri: string): string | undefined {
  const name = uri.slice(uri.lastIndexOf('/') + 1);
  if (/^[@$]/.test(name)) return 'In an href, only what stands in braces is evaluated, as in href="{@id}.xml"';
  if (/^\.\w+$/.test(name))
    return `The name is only "${name}", so the expression in the braces of the href selects nothing`;
  return undefined;
}

export function commonHint(error: ResultDocError): string | undefined {
  const { code, file = '', uri = '', missing = '' } = error;
  if (code === 'RDIN0001' || code === 'XTSE0165') return unreadableHint(error);
  if (code === 'XTDE1490') return repeatHint(uri);
  if (code === 'SXXP0003' && /\.html?$/i.test(file))
    return 'HTML is seldom well-formed XML. Convert it first, for example with: xmllint --html --xmlout';
  if (code === 'SXRD0004' && /^file:\/\/\/[^/]*$/.test(uri))
    return 'An href that begins with a slash starts at the root of the disk. Without the slash, it starts at the output';
  if (code !== 'XPST0081' || !Object.hasOwn(USUAL_NAMESPACES, missing)) return undefined;
  return `Add xmlns:${missing}="${USUAL_NAMESPACES[missing]}" to xsl:stylesheet`;
}

export const TRACE_HINT =
  'The line may be that of an enclosing instruction. For the exact one, and the callers, add --trace, which compiles the stylesheet once more';
