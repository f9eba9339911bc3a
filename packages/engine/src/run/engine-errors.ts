import { ResultDocError } from '@resultdoc/core';
import { messageOf } from '@resultdoc/core/internal';
import { displayName } from '@resultdoc/disk';
import type { EngineError } from '../saxon-types.js';
import { unmarked } from '../serialize/marks.js';

export function isStackOverflow(error: unknown): boolean {
  return /Maximum call stack size|Too many nested/i.test(messageOf(error));
}

/** A code of the W3C's, without its namespace. Any other keeps it. */
export function bareCode(code: unknown): string {
  return String(code).replace(/^(?:Q\{(?:http:\/\/www\.w3\.org\/2005\/xqt-errors)?\}|err:)/, '');
}

/** The engine names a module by the last part or two of its path. */
export function moduleNamed(tail: string, modules: readonly string[]): string {
  const matches = modules.filter((uri) => uri.endsWith(`/${tail}`) || displayName(uri).endsWith(`/${tail}`));
  return matches.length === 1 ? displayName(matches[0] as string) : tail;
}

export function fromEngine(error: unknown, modules: readonly string[]): ResultDocError {
  if (error instanceof ResultDocError) return error;
  const { code, xsltModule, xsltLineNr } = (error ?? {}) as Partial<EngineError>;
  const line = Number(xsltLineNr) > 0 ? Number(xsltLineNr) : undefined;
  const place = {
    module: xsltModule ? moduleNamed(xsltModule, modules) : modules[0] && displayName(modules[0]),
    line,
    cause: error,
  };
  if (isStackOverflow(error)) {
    return new ResultDocError(
      'RDRN0003',
      'The stylesheet recurses too deeply. Look for a loop, or use xsl:iterate',
      place,
    );
  }
  return new ResultDocError(code ? bareCode(code) : 'RDRN0004', unmarked(messageOf(error)), place);
}
