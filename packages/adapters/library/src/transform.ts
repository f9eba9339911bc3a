// The code behind these loads on first use, so that a program that only splits does not pay for it.
import type { RunReport } from '@resultdoc/core';
import type { CompileOptions, TransformOptions } from './options.js';
import type { Stylesheet } from './stylesheet.js';

/** Runs a stylesheet on each input, and sends every result document through the resolver. */
export async function transform(options: TransformOptions): Promise<RunReport> {
  return (await import('./run-transform.js')).runTransform(options);
}

/** Compiles XSLT, given by path or as text, or finds it in the cache. Reads a SEF as well. */
export async function compile(stylesheet: string | URL, options: CompileOptions = {}): Promise<Stylesheet> {
  return (await import('./job.js')).compileToStylesheet(stylesheet, options);
}

/** The text of a stylesheet export file, which runs on any SaxonJS 2, and with nothing lost on resultdoc. */
export async function compileToSef(stylesheet: string | URL, options: CompileOptions = {}): Promise<string> {
  return (await (await import('./job.js')).compileToExport(stylesheet, options)).sef;
}
