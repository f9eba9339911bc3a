import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { retryWithLibxml, type TreeElement, XmlReader } from '@resultdoc/xml';
import type { CompileSettings } from '../compile-stylesheet.js';
import type { SourceFacts } from '../compiled.js';
import type { SefNode } from '../saxon-types.js';
import { characterMapsOf, outputsOf } from '../sef.js';
import { OutputDefinitions } from '../serialize/output-definitions.js';
import { type CacheEntry, digestOfFile, type StaticNames, staticValues } from './compile-cache.js';
import { hasConstantKeys } from './constant-keys.js';
import { type Copies, copiesOf, markerName, readsUnknownFiles, staticParamNames } from './copies.js';
import { type Module, readModules } from './modules.js';
import { runCompiler } from './xslt3.js';

export interface SourceBuild extends CacheEntry {
  names: StaticNames;
  cacheable: boolean;
  root: TreeElement;
  /** Compiles the stylesheet as it is written, with one more declaration. */
  compilePlain(extra: TreeElement): Promise<string>;
}

export async function compileFromSource(
  uri: URL,
  { text, params, reading, signal }: CompileSettings,
): Promise<SourceBuild> {
  const reader = new XmlReader(reading);
  const { modules, files, warnings } = await retryWithLibxml(() => readModules(reader, uri, text));
  for (const { href } of (reading.catalogs ?? []).map((file) => pathToFileURL(file))) files[href] = digestOfFile(href);
  const { root } = modules[0] as Module;
  const names = { names: staticParamNames(modules), namespaces: Object.fromEntries(root.scope) };
  const staticParams = staticValues(names, params);
  const compile = (hooks: boolean, extra?: TreeElement): Promise<{ sef: string; copies: Copies }> =>
    runCompiler(modules, (folder) => copiesOf(modules, { staticParams, folder, hooks, extra }), signal);

  const { sef, copies } = await compile(true).catch(async (error: unknown) => {
    // The message may quote XPath that we rewrote. The plain copy gives it in the user's own words.
    if (error instanceof ResultDocError && /resultdoc[A-Z]|function\(/.test(error.reason)) await compile(false);
    throw error;
  });

  const tree = JSON.parse(sef) as SefNode;
  const kept = outputsOf(tree);
  const outputs = copies.outputs.flatMap((output, index) => {
    const shadows = kept.get(markerName(index));
    return shadows ? [{ ...output, attributes: { ...output.attributes, ...shadows } }] : [];
  });
  const { sites, disablesEscaping } = copies;
  const facts: SourceFacts = {
    modules: modules.map((module) => module.uri.href),
    namespaces: names.namespaces,
    outputs,
    sites,
    staticParams,
    disablesEscaping,
    constantKeys: hasConstantKeys(modules) && !readsUnknownFiles(modules, {}),
  };
  new OutputDefinitions(outputs, characterMapsOf(tree), () => undefined).check(sites);
  return {
    compiled: { sef, facts, reads: Object.keys(files).filter((file) => files[file]) },
    files,
    warnings,
    names,
    root,
    // A part of a DTD that was missing is not among the files, so its arrival would go unnoticed.
    cacheable: !readsUnknownFiles(modules, staticParams) && !warnings.some((warning) => warning.includes('ENOENT')),
    compilePlain: async (extra) => (await compile(false, extra)).sef,
  };
}
