// The code behind these loads on first use, so that a program that only splits does not pay for it.

import type { RunReport } from '@resultdoc/core';
import type {
  CompileOptions,
  ExportOptions,
  Stylesheet,
  StylesheetSource,
  TransformOptions,
  WithoutResolver,
} from '@resultdoc/runtime';
import {
  collectResults,
  loadJobs,
  type ReportWithResults,
  refuseUnknownOptions,
  withOptions,
} from '@resultdoc/runtime';

/** Runs a stylesheet on each input, and gives every result document on the report. */
export function transform(options: WithoutResolver<TransformOptions>): Promise<ReportWithResults>;
/** Runs a stylesheet on each input, and sends every result document through the resolver. */
export function transform(options: TransformOptions): Promise<RunReport>;
export async function transform(options: TransformOptions | WithoutResolver<TransformOptions>): Promise<RunReport> {
  refuseUnknownOptions(options, 'transform');
  const { runTransform } = await loadJobs();
  if (options.resolver !== undefined) return runTransform(options);
  return collectResults((resolver) => runTransform(withOptions(options, { resolver })));
}

/** Compiles XSLT, given by path or as text, or finds it in the cache. Reads a SEF as well. */
export async function compile(stylesheet: StylesheetSource, options: CompileOptions = {}): Promise<Stylesheet> {
  refuseUnknownOptions(options, 'transform');
  return (await loadJobs()).compileToStylesheet(stylesheet, options);
}

/** The text of a stylesheet export file, which runs on any SaxonJS 2, and with nothing lost on resultdoc. */
export async function compileToSef(stylesheet: StylesheetSource, options: ExportOptions = {}): Promise<string> {
  refuseUnknownOptions(options, 'transform', ['relocatable']);
  return (await (await loadJobs()).compileToExport(stylesheet, options)).sef;
}
