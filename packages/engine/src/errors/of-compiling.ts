// Turns what the xslt3 command printed into an error: "Error CODE on line N in FILE:", then the reason, in a few variations.

import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { Copies } from '../compile/copies.js';
import type { Entry, Stylesheet } from '../stylesheet/model.js';
import { inUsersWords, locateIn, withFunctionAdvice, withUsersLines } from './from-engine.js';
import { findSuspect } from './suspects.js';

const CODE = /\b[A-Z]{4}\d{4}\b/;

/** The compiler refuses each of these in a pattern with the code for current-group(). */
const IN_PATTERNS = Object.entries({
  'current-grouping-key': 'XTSE1070',
  'current-merge-group': 'XTSE3470',
  'current-merge-key': 'XTSE3500',
});

const oneLine = (text: string): string => text.replace(/\s+/g, ' ').trim();

/** The compiler quotes the expression that it was given, which may be one that we have rewritten, or added. */
function withUsersExpression(reason: string, stylesheet: Stylesheet, { originals }: Copies): string {
  return reason.replace(/^(Static error in \w+) \{(.*)\}: /, (whole, start: string, quoted: string) => {
    const isIn = (text: string): boolean => oneLine(text).includes(quoted.trim());
    if (stylesheet.allCode.some(({ text }) => isIn(text))) return whole;
    const original = [...originals].find(([rewritten]) => isIn(rewritten))?.[1];
    return original === undefined ? `${start}: ` : `${start} {${oneLine(original)}}: `;
  });
}

export function compileError(printed: string, stylesheet: Stylesheet, copies: Copies): ResultDocError {
  // A fault inside the compiler prints a bare "Error" before the one that has a code and a line.
  const errors = printed.split(/^(?=Error\b)/m).filter((part) => part.startsWith('Error'));
  const first = errors.find((part) => CODE.test(part)) ?? errors[0] ?? printed;
  const code =
    IN_PATTERNS.find(([name]) => first.includes(`${name}() is not permitted`))?.[1] ??
    CODE.exec(first)?.[0] ??
    'XTSE0010';
  const [where = '', line, file] =
    / ?(?:on|at) line (\d+) (?:in|of) (.+?)(?=:\s| \{|$)/m.exec(first) ??
    / in ()(\S+\.\w+)(?=:$| \{)/m.exec(first) ??
    [];
  const said = oneLine(
    first.replace(where, '').replace(/^Error(?:.*:$|[^:\n]*:|$)|Failed to compile stylesheet|^\s+at .*/gm, ''),
  );
  const lines = { modules: stylesheet.modules.map(({ uri }) => uri.href), addedLines: copies.addedLines };
  const reason =
    withFunctionAdvice(withUsersLines(inUsersWords(withUsersExpression(said, stylesheet, copies)), lines)) ||
    'The compiler refuses this, and gives no reason';
  const given = locateIn(lines, file, Number(line));
  const missing = code === 'XPST0081' ? /prefix '?([^\s']+)/.exec(reason)?.[1] : undefined;
  if (given.line) return new ResultDocError(code, reason, { ...given, missing });

  const inFile = stylesheet.entries.filter(({ module }) => file && displayName(module.uri) === given.module);
  const entries = inFile.length > 0 ? inFile : stylesheet.entries;
  const suspect = findSuspect(reason, entries);
  // With nothing else to go by, the location is the root of the module.
  const { module, element } = suspect ?? (entries[0] as Entry);
  const remark = suspect ? '' : '. The compiler does not say which part of the stylesheet is at fault';
  return new ResultDocError(code, reason + remark, { module: displayName(module.uri), line: element.line, missing });
}
