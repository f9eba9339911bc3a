// Errors and warnings name an option as a program would write it, in backticks. The command shows its flag instead.
import type { ResultDocError } from '@resultdoc/core';
import { OPTION_ROWS } from '@resultdoc/runtime';
import { LIMIT_OF_FLAG } from '../flags.js';

const FLAGS = new Map<string, string>([
  ...OPTION_ROWS.flatMap(([name, { flag }]): Array<[string, string]> => (flag ? [[name, `--${flag}`]] : [])),
  ...Object.entries(LIMIT_OF_FLAG).map(([flag, limit]): [string, string] => [`limits.${limit}`, `--${flag}`]),
  ['output', '-o'],
  ['layout', '--layout'],
  ['chainResolver', '--then'],
  // The library's option is about reading, and that of the file resolver about writing.
  ['allowDirectories', '--allow-read'],
  ['fileResolver.allowDirectories', '--allow-dir'],
  ['fileResolver.directory', '-o'],
  ['startWorker.allowOutputs', '--allow-dir'],
  ['startWorker.functions', '--allow-functions'],
  ['startWorker.plugins', '--allow-plugin'],
]);

/** `name` or `name: value`. */
const OPTION = /`([\w.]+)(?:: ([^`]+))?`/g;

/** `{ a: VALUE }` becomes `a=VALUE`, and `['a']` and `'a'` become `a`. */
function spellValue(value: string): string {
  return value
    .replace(/^\{ (\S+): documentParam\((\w+)\) \}$/, '+$1=$2')
    .replace(/^\{ (\S+): '?(\w+)'? \}$/, '$1=$2')
    .replace(/^\[?'(.*)'\]?$/, '$1');
}

export function withFlags(text: string): string {
  return text.replace(OPTION, (written, name: string, value: string | undefined) => {
    const flag = FLAGS.get(name);
    if (flag === undefined) return written;
    if (value === 'false') return flag.replace('--', '--no-');
    return value === undefined ? flag : `${flag} ${spellValue(value)}`;
  });
}

/** The codes of xsl:message, xsl:assert and error(), and any code in a namespace. Their text is the stylesheet's own. */
const RAISED_BY_STYLESHEET = /^(?:XTMM900[01]|FOER0000)$|[:{]/;

export function errorWithFlags({ code, reason, message }: ResultDocError): Pick<ResultDocError, 'reason' | 'message'> {
  if (RAISED_BY_STYLESHEET.test(code)) return { reason, message };
  const spelled = withFlags(reason);
  return { reason: spelled, message: message.replace(reason, () => spelled) };
}
