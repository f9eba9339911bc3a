import { invalidOption } from '../delivery/options.js';

const TOKENS: Record<string, string> = { '**/': '(?:[^/]+/)*', '**': '.*', '*': '[^/]*', '?': '[^/]' };

/** `*`, `**`, `?` and `{a,b}`. A pattern with no slash matches the last segment, in any folder. */
export function globToRegExp(glob: string): RegExp {
  let depth = 0;
  const source = glob.replace(/^\.\//, '').replace(/\*\*\/?|[^\w/-]/gu, (token) => {
    if (token === '{') {
      depth++;
      return '(?:';
    }
    if (depth > 0 && token === ',') return '|';
    if (depth > 0 && token === '}') {
      depth--;
      return ')';
    }
    return TOKENS[token] ?? `\\u{${token.codePointAt(0)?.toString(16)}}`;
  });
  if (depth > 0) throw invalidOption(`The glob "${glob}" has a "{" that is never closed`);
  return new RegExp(`${glob.includes('/') ? '^' : '(?:^|/)'}${source}$`, 'su');
}
