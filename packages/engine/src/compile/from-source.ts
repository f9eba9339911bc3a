import { pathToFileURL } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { retryWithLibxml, type TreeElement, XmlReader } from '@resultdoc/xml';
import { digest, digestOfFile } from '../cache-folder.js';
import type { SourceFacts } from '../compiled.js';
import { tracing } from '../errors/tracing/rewrite.js';
import type { SefNode } from '../saxon-types.js';
import { contentsOf } from '../sef/contents.js';
import { characterMapsOf, outputsOf } from '../sef/declarations.js';
import { CARRIER } from '../sef/file.js';
import { OutputDefinitions } from '../serialize/output-definitions.js';
import { canRunMany, driverFor } from '../short-cuts/driver/rewrite.js';
import { hasConstantKeys } from '../short-cuts/shared-keys/constant-keys.js';
import { copyingModes, subtreeRules } from '../short-cuts/subtrees/rewrite.js';
import { collatedKeysOf } from '../stand-ins/collated-keys/rewrite.js';
import { STAND_INS } from '../stand-ins/rewrites.js';
import { Stylesheet } from '../stylesheet/model.js';
import { type Module, readModules } from '../stylesheet/modules.js';
import {
  globalParamNames,
  readsWhileCompiling,
  setStaticValues,
  staticParamNames,
} from '../stylesheet/static-params.js';
import { instruction, isXsl, XSL } from '../stylesheet/xslt-tree.js';
import { type CacheEntry, type StaticNames, staticValues } from './compile-cache.js';
import { type Copies, copiesOf, markerName } from './copies.js';
import type { CompileSettings } from './settings.js';
import { inStage } from './stages.js';
import { unexpandedTextWarning } from './unexpanded-text.js';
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
  { text, params, reading, javaDefaults = false, isTraced, cacheFolder, signal }: CompileSettings,
): Promise<SourceBuild> {
  const reader = new XmlReader(reading);
  const name = displayName(uri);
  const { modules, files, warnings } = await inStage(
    { stylesheet: name, stage: 'reading its modules', isCached: false },
    () => retryWithLibxml(() => readModules(reader, uri, text)),
  );
  for (const { href } of (reading.catalogs ?? []).map((file) => pathToFileURL(file))) files[href] = digestOfFile(href);
  const { root } = modules[0] as Module;
  const unexpanded = unexpandedTextWarning(modules[0] as Module);
  if (unexpanded) warnings.push(unexpanded);
  const names = { names: staticParamNames(modules), namespaces: Object.fromEntries(root.scope) };
  const staticParams = staticValues(names, params);
  setStaticValues(modules, staticParams);
  const stylesheet = new Stylesheet(modules);
  const readsMore = readsWhileCompiling(stylesheet);
  // A part of a DTD that was missing is not among the files, so its arrival would go unnoticed.
  const cacheable = !readsMore && !warnings.some((warning) => warning.includes('ENOENT'));

  const trace = isTraced ? tracing() : undefined;
  const rules = trace ? [...STAND_INS, trace.standIn] : STAND_INS;

  function compile(
    standIns: boolean,
    extra: TreeElement[] = [],
    given = stylesheet,
  ): Promise<{ sef: string; copies: Copies }> {
    const count = `${given.modules.length} module${given.modules.length === 1 ? '' : 's'}`;
    const purpose = isTraced ? ' to trace an error' : '';
    const stage = `compiling ${count}${standIns ? purpose : ' for plain SaxonJS'}`;
    return inStage({ stylesheet: name, stage, isCached: standIns && cacheable && cacheFolder !== false }, () =>
      runCompiler(
        given,
        (folder) => copiesOf(given, { folder, standIns: standIns ? rules : [], javaDefaults, extra }),
        signal,
      ),
    );
  }

  const hasDriver = !isTraced && canRunMany(stylesheet);
  const copying = isTraced ? [] : copyingModes(stylesheet);
  const shortCuts = [...(hasDriver ? [driverFor(root, stylesheet.globalNames)] : []), ...subtreeRules(root, copying)];
  const { sef, copies } = await compile(true, shortCuts);

  warnings.push(...copies.warnings);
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
    catchesErrors: stylesheet.entries.some(({ element }) => isXsl(element, 'catch')),
    javaDefaults,
    notesDependencies: true,
    hasDriver,
    copyingModes: copying.map((mode) => mode.names),
    params: globalParamNames(stylesheet),
    addedLines: copies.addedLines,
    traceSites: trace?.sites,
    sharesKeyIndexes: hasConstantKeys(stylesheet) && stylesheet.once(collatedKeysOf).size === 0 && !readsMore,
  };
  new OutputDefinitions(outputs, characterMapsOf(tree), () => undefined).check(sites);
  const source = {
    text,
    digest: digest(JSON.stringify(files)),
    expressions: stylesheet.allCode.flatMap(({ trees }) => trees).length,
  };
  return {
    compiled: {
      sef,
      contents: contentsOf(tree),
      facts,
      source,
      reads: Object.keys(files).filter((file) => files[file]),
    },
    files,
    warnings,
    names,
    cacheable,
    async compileCarrier(payload) {
      const extra = [instruction(root, 'template', { name: CARRIER }, [{ text: payload }])];
      const { sef } = await compile(false, extra).catch((error: unknown) => {
        if (!(error instanceof ResultDocError)) throw error;
        return compile(false, extra, new Stylesheet([refusalOf(stylesheet.principal, error)]));
      });
      return sef;
    },
  };
}
