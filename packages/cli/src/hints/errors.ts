// Errors whose message is true, but does not name the slip that most often causes them.
import fs from 'node:fs';
import path from 'node:path';
import type { ResultDocError } from '@resultdoc/core';
import { nearestName } from '@resultdoc/core/internal';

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

function unreadableHint(reason: string): string | undefined {
  if (/^Cannot read https?:/.test(reason)) return 'Download it first, or pipe it in and give - as the input';
  const missing = /^Cannot read (?:the stylesheet )?(.*): there is no such file/s.exec(reason)?.[1];
  const similar = missing && similarFile(missing);
  return similar ? `Did you mean ${similar}?` : undefined;
}

function repeatHint(reason: string): string | undefined {
  const name = /([^/\s]*) is written /.exec(reason)?.[1] ?? '';
  if (/^[@$]/.test(name)) return 'In an href, only what stands in braces is evaluated, as in href="{@id}.xml"';
  if (/^\.\w+$/.test(name))
    return `The name is only "${name}", so the expression in the braces of the href selects nothing`;
  return undefined;
}

export function commonHint({ code, reason, file = '', uri = '' }: ResultDocError): string | undefined {
  if (code === 'RDIN0001' || code === 'XTSE0165') return unreadableHint(reason);
  if (code === 'XTDE1490') return repeatHint(reason);
  if (code === 'SXXP0003' && /\.html?$/i.test(file))
    return 'HTML is seldom well-formed XML. Convert it first, for example with: xmllint --html --xmlout';
  if (code === 'SXRD0004' && reason.includes('outside the output folder') && /^file:\/\/\/[^/]*$/.test(uri))
    return 'An href that begins with a slash starts at the root of the disk. Without the slash, it starts at the output';
  const prefix = code === 'XPST0081' ? (/prefix '(\w+)'/.exec(reason)?.[1] ?? '') : '';
  if (!Object.hasOwn(USUAL_NAMESPACES, prefix)) return undefined;
  return `Add xmlns:${prefix}="${USUAL_NAMESPACES[prefix]}" to xsl:stylesheet`;
}
