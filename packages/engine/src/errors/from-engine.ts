import { type ErrorLocation, messageOf, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import type { SourceMetadata } from '../compiled.js';
import { CHECK, LIBRARY_NAME, MODULE_COPY, OWN_FUNCTION, PACKAGE_SUFFIX, REDECLARED } from '../runtime-names.js';
import type { EngineError } from '../saxon-types.js';
import { unmarked } from '../serialize/marks.js';

export function isStackOverflow(error: unknown): boolean {
  return /Maximum call stack size|Too many nested/i.test(messageOf(error));
}

/** A code of the W3C's, without its namespace. Any other keeps it. */
export function bareCode(code: unknown): string {
  return String(code).replace(/^(?:Q\{(?:http:\/\/www\.w3\.org\/2005\/xqt-errors)?\}|err:)/, '');
}

/** Takes away what rewriting and linking have added to names. */
export const inUsersWords = (reason: string): string =>
  reason
    .replace(PACKAGE_SUFFIX, '')
    .replaceAll(CHECK, '')
    .replaceAll(OWN_FUNCTION, '')
    .replace(new RegExp(`${REDECLARED}\\d+`, 'g'), '');

const STANDARD_NAMESPACE = /^http:\/\/www\.w3\.org\//;

/** Says how to supply a function that is unknown, and in a namespace of an extension. */
export function withFunctionAdvice(reason: string): string {
  const [, namespace, local] = /Unknown function Q\{([^{}]+)\}([^\s(#]+)/.exec(reason) ?? [];
  if (namespace === undefined || STANDARD_NAMESPACE.test(namespace)) return reason;
  const shape = `export default { ${JSON.stringify(namespace)}: { ${JSON.stringify(local)}: (...args) => ... } }`;
  return `${reason}. If it is an extension function, write it in JavaScript as ${shape}, and give that module with \`functions\``;
}

/** What is needed to find a location in a stylesheet. */
export type Modules = Pick<SourceMetadata, 'modules' | 'addedLines'>;

/** The engine names a module by the last part or two of its path. Undefined unless that fits just one. */
export function moduleNamed(modules: string[], tail: string): string | undefined {
  const [uri, other] = modules
    .filter((each) => !new URL(each).searchParams.has(MODULE_COPY))
    .filter((each) => `/${each}`.endsWith(`/${tail}`) || displayName(new URL(each)).endsWith(`/${tail}`));
  return other === undefined ? uri : undefined;
}

/** The engine counts the lines of our copy of a module. */
export function locateIn({ modules, addedLines }: Modules, tail: string | undefined, copyLine: number): ErrorLocation {
  if (tail?.endsWith(LIBRARY_NAME)) return {};
  const uri = tail ? moduleNamed(modules, tail) : modules[0];
  const index = uri === undefined ? -1 : modules.indexOf(uri);
  const added = addedLines?.[index]?.filter((line) => line <= copyLine).length ?? 0;
  return {
    module: index < 0 ? tail : displayName(new URL(uri as string)),
    line: copyLine > 0 ? copyLine - added : undefined,
  };
}

/** Some of the engine's messages name places, as in `t.xsl#9`. */
export function withUsersLines(text: string, stylesheet: Modules): string {
  const tails = stylesheet.modules.map((uri) => uri.split('/').at(-1) ?? '');
  return text.replace(/([^\s(]+)#(\d+)\b/g, (whole, tail: string, copyLine: string) => {
    if (!tails.includes(tail.split('/').at(-1) ?? '')) return whole;
    const { module, line } = locateIn(stylesheet, tail, Number(copyLine));
    return `${module}:${line}`;
  });
}

export function fromEngine(error: unknown, stylesheet: Modules = { modules: [] }): ResultDocError {
  if (error instanceof ResultDocError) return error;
  const { code, xsltModule, xsltLineNr } = (error ?? {}) as Partial<EngineError>;
  const location = { ...locateIn(stylesheet, xsltModule, Number(xsltLineNr)), cause: error };
  if (isStackOverflow(error)) {
    return new ResultDocError(
      'RDRN0003',
      'The stylesheet recurses too deeply. Look for a loop, or use xsl:iterate',
      location,
    );
  }
  const reason = withFunctionAdvice(withUsersLines(inUsersWords(unmarked(messageOf(error))), stylesheet));
  return new ResultDocError(code ? bareCode(code) : 'RDRN0004', reason, location);
}
