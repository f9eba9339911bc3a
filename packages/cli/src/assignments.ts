// The name=value words of a command line.
import { invalidOption } from '@resultdoc/core';
import { documentParam, type Params, xpathParam } from '@resultdoc/runtime';

/** An "=" inside the {namespace} of a name does not end the name. */
const ASSIGNMENT = /^((?:\{[^{}]*\}|[^={])+)=(.*)$/s;

/** Without the sign that says how its value is to be read. */
export const nameAssignedIn = (word: string): string | undefined => ASSIGNMENT.exec(word)?.[1]?.replace(/^[+?]|:$/, '');

function splitAssignment(word: string): [name: string, value: string] {
  const [, name, value = ''] = ASSIGNMENT.exec(word) ?? [];
  if (name === undefined)
    throw invalidOption(`"${word}" must be written name=value, with an equals sign and no spaces around it`);
  return [name, value];
}

export function toRecord(words: readonly string[] = []): Record<string, string> {
  return Object.fromEntries(words.map(splitAssignment));
}

export function toParams(words: readonly string[] = []): Params {
  return Object.fromEntries(
    words.map(splitAssignment).map(([name, value]) => {
      if (name.startsWith('+')) return [name.slice(1), documentParam(value)];
      return name.startsWith('?') ? [name.slice(1), xpathParam(value)] : [name, value];
    }),
  );
}

/** Errors name the option only, as its value may be a secret. */
export function toPluginOptions(flag: string, words: readonly string[] = []): Record<string, unknown> {
  if (words.some((word) => !/^[^={]+=/.test(word))) throw invalidOption(`${flag} takes name=text or name:=JSON`);
  return Object.fromEntries(
    words.map(splitAssignment).map(([name, value]) => {
      try {
        return name.endsWith(':') ? [name.slice(0, -1), JSON.parse(value)] : [name, value];
      } catch {
        throw invalidOption(`What follows ${name}= is not JSON`);
      }
    }),
  );
}

export function toHeaders(words: readonly string[] = []): Record<string, string> {
  if (words.some((word) => !word.includes(':'))) throw invalidOption('--header takes "Name: value"');
  const headers = new Map<string, string>();
  for (const word of words) {
    const name = word.slice(0, word.indexOf(':')).trim().toLowerCase();
    const value = word.slice(word.indexOf(':') + 1).trim();
    // HTTP takes a header that is given twice for one with both values.
    headers.set(name, headers.has(name) ? `${headers.get(name)}${name === 'cookie' ? ';' : ','} ${value}` : value);
  }
  return Object.fromEntries(headers);
}
