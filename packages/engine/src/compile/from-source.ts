import { ResultDocError } from '@resultdoc/core';
import { displayName, hexDigest } from '@resultdoc/disk';
import { storedAt, type TreeElement, toUri, XmlReader } from '@resultdoc/xml';
import { CacheFolder, digestOfFile } from '../cache-folder.js';
import type { SourceMetadata } from '../compiled.js';
import { tracing } from '../errors/tracing/rewrite.js';
import { refuseMistakes } from '../mistakes/refuse-mistakes.js';
import { observing } from '../observing/rewrite.js';
import { canRunInBatches, makeDriver } from '../optimizations/batch-driver/rule.js';
import { hasConstantKeys } from '../optimizations/shared-keys/constant-keys.js';
import { copyingModes, subtreeRules } from '../optimizations/subtrees/rule.js';
import { isTurnedOff } from '../optimizations/turned-off.js';
import { parameterDefaults } from '../rewrite/written-names.js';
import { RULES, rulesFor } from '../rules.js';
import type { SefNode } from '../saxon-types.js';
import { scanContents } from '../sef/contents.js';
import { readCharacterMaps, readOutputs } from '../sef/declarations.js';
import { payloadOf } from '../sef/file.js';
import { CARRIER } from '../sef/payload.js';
import { OutputDefinitions } from '../serialize/output-definitions.js';
import { canMove, collectBases, seesLocations } from '../stylesheet/locations.js';
import { Stylesheet } from '../stylesheet/model.js';
import type { Module } from '../stylesheet/modules.js';
import { globalParamNames, requiredParamNames } from '../stylesheet/static-params.js';
import { packModules } from '../stylesheet/stored-modules.js';
import { instruction, isXsl, XSL } from '../stylesheet/xslt-tree.js';
import { findCollatedKeys } from '../workarounds/sorting/key-ignores-collation.js';
import { makesNoDocuments } from '../workarounds/trees/document-absorbs-later-text.js';
import { requiredRootOf } from '../workarounds/trees/document-test-trips-on-comments.js';
import type { CacheEntry, StaticNames } from './compile-cache.js';
import { makeCopies, markerName } from './copies.js';
import { readSource } from './read-source.js';
import { planRelocation } from './relocatable.js';
import { SefCache } from './sef-cache.js';
import type { CompileSettings } from './settings.js';
import { announceWait, inStage } from './stages.js';
import { unexpandedTextWarning } from './unexpanded-text.js';
import { newCopyFolder, runCompiler } from './xslt3.js';

export interface SourceBuild extends CacheEntry {
  names: StaticNames;
  cacheable: boolean;
  /** Whether the compiler's part came from the cache. */
  wasCached: boolean;
  /** The text of a file that carries it: the stylesheet as it is written, with one more template, which holds the rest. */
  toFile(isRelocatable: boolean): Promise<string>;
}

/** What plain SaxonJS runs instead of a stylesheet that compiles only after it is rewritten. */
function refusalOf({ uri, root }: Module, cause: ResultDocError): Module {
  const text = `This stylesheet runs only on resultdoc. SaxonJS alone says: ${cause.reason}`;
  const message = instruction(root, 'message', { terminate: 'yes' }, [{ text }]);
  const template = instruction(root, 'template', { match: '.', name: `Q{${XSL}}initial-template` }, [message]);
  return { uri, root: instruction(root, 'stylesheet', { version: '3.0' }, [template]), links: new Map() };
}

export async function compileFromSource(uri: URL, settings: CompileSettings): Promise<SourceBuild> {
  const { text, supplied, reading, javaDefaults = false, isTraced, isObserved, cacheFolder, signal } = settings;
  const reader = new XmlReader(reading);
  const name = displayName(uri);
  const texts = text === undefined ? { ...supplied } : { ...supplied, [uri.href]: text };
  const { stylesheet, modules, files, warnings, names, staticParams, readsMore, privateEntryPoints } = await inStage(
    { stylesheet: name, stage: 'reading its modules', isCached: false },
    () => readSource(uri, reader, texts, settings),
  );
  refuseMistakes(stylesheet, RULES, settings.onWarning);
  for (const { href } of (reading.catalogs ?? []).map((file) => storedAt(toUri(file))))
    files[href] = digestOfFile(href);
  const { root } = modules[0] as Module;
  const unexpanded = unexpandedTextWarning(modules[0] as Module);
  if (unexpanded) warnings.push(unexpanded);
  // A part of a DTD that was missing is not among the files, so its arrival would go unnoticed.
  const cacheable = !readsMore && !warnings.some((warning) => warning.includes('ENOENT'));

  const trace = isTraced ? tracing() : undefined;
  const observed = isObserved ? observing() : undefined;
  const added = trace ?? observed;
  const rules = rulesFor(stylesheet, added?.rule, reader.site !== undefined);
  const isOn = (optimization: string): boolean => !isTurnedOff(optimization, stylesheet);

  const isCached = cacheable && cacheFolder !== false;
  const count = `${modules.length} module${modules.length === 1 ? '' : 's'}`;

  function compilePlain(given: Stylesheet, extra: TreeElement[], flags: string[]): Promise<string> {
    const folder = newCopyFolder();
    return inStage({ stylesheet: name, stage: `compiling ${count} for plain SaxonJS`, isCached: false }, () =>
      runCompiler(given, makeCopies(given, { folder, rules: [], javaDefaults, extra }), folder, signal, flags),
    );
  }

  const hasDriver = !added && isOn('batch-driver') && canRunInBatches(stylesheet);
  const copying = added || !isOn('subtrees') ? [] : copyingModes(stylesheet);
  const optimizing = [...(hasDriver ? [makeDriver(root, stylesheet.globalNames)] : []), ...subtreeRules(root, copying)];
  const folder = newCopyFolder();
  const copies = makeCopies(stylesheet, { folder, rules, javaDefaults, extra: optimizing });
  const request = { digest: copies.digest, bases: collectBases(stylesheet), canMove: canMove(stylesheet) };
  const cache = new SefCache(new CacheFolder(isCached && cacheFolder), request);
  const purpose = (isTraced && ' to trace an error') || (isObserved && ' to observe them') || '';
  const stage = { stylesheet: name, stage: `compiling ${count}${purpose}`, isCached, files: Object.keys(files) };
  const { sef, movedBases, wasCached } =
    cache.get() ??
    (await inStage(stage, () =>
      cache.make(
        () => runCompiler(stylesheet, copies, folder, signal),
        signal,
        () => announceWait(stage),
      ),
    ));

  warnings.push(...copies.warnings);
  const tree = JSON.parse(sef) as SefNode;
  const kept = readOutputs(tree);
  const outputs = copies.outputs.flatMap((output, index) => {
    const shadows = kept.get(markerName(index));
    return shadows ? [{ ...output, attributes: { ...output.attributes, ...shadows } }] : [];
  });
  const { sites } = copies;
  const metadata: SourceMetadata = {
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
    requiredParams: requiredParamNames(stylesheet),
    requiredRoot: requiredRootOf(stylesheet),
    privateEntryPoints,
    addedLines: copies.addedLines,
    movedBases,
    isBlindToLocations: !seesLocations(stylesheet),
    makesNoDocuments: makesNoDocuments(stylesheet),
    parameterDefaults: parameterDefaults(stylesheet),
    packedModules: packModules(modules),
    traceSites: trace?.sites,
    observedSites: observed?.sites,
    sharesKeyIndexes:
      isOn('shared-keys') && hasConstantKeys(stylesheet) && stylesheet.once(findCollatedKeys).size === 0 && !readsMore,
  };
  new OutputDefinitions(outputs, readCharacterMaps(tree), () => undefined).check(sites);
  const source = {
    text,
    supplied,
    servedFunctions: settings.servedFunctions,
    digest: hexDigest(JSON.stringify(files)),
    expressions: stylesheet.allCode.flatMap(({ trees }) => trees).length,
  };
  const reads = Object.keys(files).filter((file) => files[file]);
  const compiled = { sef, contents: scanContents(tree), metadata, source, reads };
  return {
    compiled,
    files,
    warnings,
    names,
    cacheable,
    wasCached,
    toFile(isRelocatable) {
      const relocation = isRelocatable ? planRelocation(stylesheet, reader, texts) : undefined;
      const payload = payloadOf({ ...compiled, metadata: { ...metadata, relocation } });
      const extra = [instruction(root, 'template', { name: CARRIER }, [{ text: payload }])];
      const flags = isRelocatable ? ['-relocate:on'] : [];
      return compilePlain(stylesheet, extra, flags).catch((error: unknown) => {
        if (!(error instanceof ResultDocError)) throw error;
        return compilePlain(new Stylesheet([refusalOf(stylesheet.principal, error)]), extra, flags);
      });
    },
  };
}
