// The code behind these loads on first use, so that a program that only splits does not pay for it.

import type { RunReport } from '@resultdoc/core';
import { once } from '@resultdoc/core/internal';
import { collecting, type ReportWithResults } from './collect.js';
import { refuseUnknownOptions } from './known-options.js';
import type { CompileOptions, ExportOptions, TransformOptions, WithoutResolver } from './options.js';
import type { Stylesheet, StylesheetSource } from './stylesheet.js';
import { withOptions } from './with-options.js';

const loadRunTransform = once(() => import('./run-transform.js'));

/** Runs a stylesheet on each input, and gives every result document on the report. */
export function transform(options: WithoutResolver<TransformOptions>): Promise<ReportWithResults>;
/** Runs a stylesheet on each input, and sends every result document through the resolver. */
export function transform(options: TransformOptions): Promise<RunReport>;
export async function transform(options: TransformOptions | WithoutResolver<TransformOptions>): Promise<RunReport> {
  refuseUnknownOptions(options, 'transform');
  const { runTransform } = await loadRunTransform();
  if (options.resolver !== undefined) return runTransform(options);
  return collecting((resolver) => runTransform(withOptions(options, { resolver })));
}

/** Compiles XSLT, given by path or as text, or finds it in the cache. Reads a SEF as well. */
export async function compile(stylesheet: StylesheetSource, options: CompileOptions = {}): Promise<Stylesheet> {
  refuseUnknownOptions(options, 'transform');
  return (await import('./job.js')).compileToStylesheet(stylesheet, options);
}

/** The text of a stylesheet export file, which runs on any SaxonJS 2, and with nothing lost on resultdoc. */
export async function compileToSef(stylesheet: StylesheetSource, options: ExportOptions = {}): Promise<string> {
  refuseUnknownOptions(options, 'transform', ['relocatable']);
  return (await (await import('./job.js')).compileToExport(stylesheet, options)).sef;
}
