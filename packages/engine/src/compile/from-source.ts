import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { retryWithLibxml, type TreeElement, XmlReader } from '@resultdoc/xml';
import type { SourceFacts } from '../compiled.js';
import type { SefNode } from '../saxon-types.js';
import { characterMapsOf, outputsOf } from '../sef.js';
import { CARRIER } from '../sef-file.js';
import { OutputDefinitions } from '../serialize/output-definitions.js';
import { type CacheEntry, digestOfFile, type StaticNames, staticValues } from './compile-cache.js';
import { hasConstantKeys } from './constant-keys.js';
import { type Copies, copiesOf, markerName } from './copies.js';
import { canRunMany, driverFor } from './driver.js';
import { type Module, readModules } from './modules.js';
import { surveyOf } from './rewrite/survey.js';
import type { CompileSettings } from './settings.js';
import { inStage } from './stages.js';
import { globalParamNames, readsUnknownFiles, staticParamNames } from './static-params.js';
import { copyingModes, subtreeRules } from './subtrees/index.js';
import { unexpandedTextWarning } from './unexpanded-text.js';
import { instruction, XSL } from './xslt-tree.js';
import { runCompiler } from './xslt3.js';

export interface SourceBuild extends CacheEntry {
  names: StaticNames;
  cacheable: boolean;
  /** Compiles the stylesheet as it is written, with one more template, which holds `payload`. */
  compileCarrier(payload: string): Promise<string>;
}

/** What plain SaxonJS runs in the place of a stylesheet that compiles only with stand-ins. */
function refusalOf({ uri, root }: Module, cause: ResultDocError): Module {
  const text = `This stylesheet runs only on resultdoc. SaxonJS alone says: ${cause.reason}`;
  const message = instruction(root, 'message', { terminate: 'yes' }, [{ text }]);
  const template = instruction(root, 'template', { match: '.', name: `Q{${XSL}}initial-template` }, [message]);
  return { uri, root: instruction(root, 'stylesheet', { version: '3.0' }, [template]), links: new Map() };
}

export async function compileFromSource(
  uri: URL,
  { text, params, reading, javaDefaults = false, cacheFolder, signal }: CompileSettings,
): Promise<SourceBuild> {
  const reader = new XmlReader(reading);
  const stylesheet = displayName(uri);
  const { modules, files, warnings } = await inStage(
    { stylesheet, stage: 'reading its modules', isCached: false },
    () => retryWithLibxml(() => readModules(reader, uri, text)),
  );
  for (const { href } of (reading.catalogs ?? []).map((file) => pathToFileURL(file))) files[href] = digestOfFile(href);
  const { root } = modules[0] as Module;
  const unexpanded = unexpandedTextWarning(modules[0] as Module);
  if (unexpanded) warnings.push(unexpanded);
  const names = { names: staticParamNames(modules), namespaces: Object.fromEntries(root.scope) };
  const staticParams = staticValues(names, params);
  const survey = surveyOf(modules, javaDefaults);
  // A part of a DTD that was missing is not among the files, so its arrival would go unnoticed.
  const cacheable =
    !readsUnknownFiles(modules, staticParams) && !warnings.some((warning) => warning.includes('ENOENT'));

  function compile(
    standIns: boolean,
    extra: TreeElement[] = [],
    given = modules,
  ): Promise<{ sef: string; copies: Copies }> {
    const count = `${given.length} module${given.length === 1 ? '' : 's'}`;
    const stage = standIns ? `compiling ${count}` : `compiling ${count} for plain SaxonJS`;
    return inStage({ stylesheet, stage, isCached: standIns && cacheable && cacheFolder !== false }, () =>
      runCompiler(given, (folder) => copiesOf(given, { staticParams, folder, survey, standIns, extra }), signal),
    );
  }

  const hasDriver = canRunMany(modules) && survey.globalsThatWrite.length === 0;
  const copying = copyingModes(modules);
  const shortCuts = [...(hasDriver ? [driverFor(root, survey.globals)] : []), ...subtreeRules(root, copying)];
  const { sef, copies } = await compile(true, shortCuts).catch(async (error: unknown) => {
    // The message may quote XPath that we rewrote. The plain copy gives it in the user's own words.
    if (error instanceof ResultDocError && /resultdoc[A-Z}]|function\(/.test(error.reason)) await compile(false);
    throw error;
  });

  const tree = JSON.parse(sef) as SefNode;
  const kept = outputsOf(tree);
  const outputs = copies.outputs.flatMap((output, index) => {
    const shadows = kept.get(markerName(index));
    return shadows ? [{ ...output, attributes: { ...output.attributes, ...shadows } }] : [];
  });
  const { sites } = copies;
  const facts: SourceFacts = {
    modules: modules.map((module) => module.uri.href),
    namespaces: names.namespaces,
    outputs,
    sites,
    staticParams,
    catchesErrors: survey.catchesErrors,
    javaDefaults,
    notesDependencies: true,
    hasDriver,
    copyingModes: copying.map((mode) => mode.names),
    params: globalParamNames(modules),
    addedLines: copies.addedLines,
    constantKeys: hasConstantKeys(modules) && survey.collatedKeys.size === 0 && !readsUnknownFiles(modules, {}),
  };
  new OutputDefinitions(outputs, characterMapsOf(tree), () => undefined).check(sites);
  return {
    compiled: { sef, facts, reads: Object.keys(files).filter((file) => files[file]) },
    files,
    warnings,
    names,
    cacheable,
    async compileCarrier(payload) {
      const extra = [instruction(root, 'template', { name: CARRIER }, [{ text: payload }])];
      const { sef } = await compile(false, extra).catch((error: unknown) => {
        if (!(error instanceof ResultDocError)) throw error;
        return compile(false, extra, [refusalOf(modules[0] as Module, error)]);
      });
      return sef;
    },
  };
}
