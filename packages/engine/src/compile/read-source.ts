// Reads the modules of a stylesheet into a model, with the values of its static parameters and expressions in place.

import type { TreeElement } from '@resultdoc/xml';
import { loadLibxml, retryWithLibxml, storedAt, type XmlReader } from '@resultdoc/xml';
import { digestOfFile } from '../cache-folder.js';
import type { ModuleTexts } from '../compiled.js';
import { PackageCatalogue } from '../extensions/packages/catalogue.js';
import { servedDeclarations, withStaticAnswers } from '../extensions/served-functions.js';
import { refuseUnconfined } from '../integration/confinement.js';
import { prepareWithoutStylesheet } from '../run/lone-expression.js';
import { Stylesheet } from '../stylesheet/model.js';
import type { Module, ModuleGraph } from '../stylesheet/modules.js';
import { readModules } from '../stylesheet/modules.js';
import { deriveSetting, outermostSetting } from '../stylesheet/setting.js';
import {
  readsWhileCompiling,
  setStaticValues,
  staticParamName,
  staticParamNames,
  withStaticValue,
} from '../stylesheet/static-params.js';
import { isXsl, scopeOf } from '../stylesheet/xslt-tree.js';
import type { StaticNames } from './compile-cache.js';
import { staticValues } from './compile-cache.js';
import type { CompileSettings, PackageSource } from './settings.js';
import { needsStaticEvaluation, StaticEvaluation } from './static-evaluation.js';

interface PackageGraph extends ModuleGraph {
  stylesheet: Stylesheet;
  names: StaticNames;
  /** Whether compiling depends on more than the modules. */
  readsMore: boolean;
  privateEntryPoints?: string[];
}

export interface Source extends PackageGraph {
  staticParams: Record<string, string | null>;
}

type Texts = (uri: URL) => string | undefined;

const needsLinking = ({ principal, declarations }: Stylesheet): boolean =>
  [principal.root, ...declarations].some((element) => isXsl(element, 'package', 'use-package', 'expose'));

/** Linking must know which declarations there are, so it leaves no use-when to the compiler. */
async function readOnePackage(
  uri: URL,
  reader: XmlReader,
  textOf: Texts,
  { params, cacheFolder, servedFunctions, isUsed }: CompileSettings & { isUsed: boolean },
): Promise<PackageGraph> {
  const answered = (element: TreeElement, module: Module): TreeElement =>
    servedFunctions
      ? withStaticAnswers(element, deriveSetting(module.root, outermostSetting(module.uri)), servedFunctions)
      : element;
  const first = await retryWithLibxml(() => readModules(reader, uri, textOf, answered));
  const namespaces = scopeOf((first.modules[0] as Module).root);
  const valuesOf = (names: string[]): Source['staticParams'] => staticValues({ names, namespaces }, params);
  function withModel(graph: ModuleGraph, readsOutside: boolean): PackageGraph {
    const stylesheet = new Stylesheet(graph.modules);
    const readsMore = readsOutside || readsWhileCompiling(stylesheet);
    return { ...graph, stylesheet, names: { names: staticParamNames(graph.modules), namespaces }, readsMore };
  }
  setStaticValues(first.modules, valuesOf(staticParamNames(first.modules)));
  const asWritten = withModel(first, false);
  if (reader.site) refuseUnconfined(asWritten.stylesheet);
  const isLinked = isUsed || needsLinking(asWritten.stylesheet);
  if (!needsStaticEvaluation(asWritten.stylesheet, isLinked)) return asWritten;

  const shared = await prepareWithoutStylesheet(cacheFolder);
  const withGivenValue = (param: TreeElement): TreeElement =>
    withStaticValue(param, valuesOf([staticParamName(param) ?? '']));
  return retryWithLibxml(() => {
    const evaluation = new StaticEvaluation(shared, isLinked);
    const graph = readModules(reader, uri, textOf, (element, module) =>
      evaluation.resolve(answered(element, module), module, withGivenValue),
    );
    if (isLinked) for (const module of graph.modules) evaluation.resolveRoot(module);
    return withModel(graph, evaluation.readsOutside);
  });
}

async function withPackages(
  top: PackageGraph,
  reader: XmlReader,
  textOf: Texts,
  settings: CompileSettings,
): Promise<PackageGraph> {
  const { linkPackages } = await import('../extensions/packages/link.js');
  const files = { ...top.files };
  const graphs = [top];
  // A package's file may have a DTD.
  await loadLibxml();
  const catalogue = new PackageCatalogue(settings.packages ?? [], reader, (uri) => {
    const text = textOf(uri);
    if (text === undefined) files[storedAt(uri).href] = digestOfFile(storedAt(uri).href);
    return text ?? reader.contentOf(uri);
  });
  async function read({ uri, params = {} }: PackageSource): Promise<Module[]> {
    const graph = await readOnePackage(reader.locate(new URL(uri)), reader, textOf, {
      ...settings,
      params,
      isUsed: true,
    });
    graphs.push(graph);
    return graph.modules;
  }
  const { modules, privateEntryPoints, warnings } = await linkPackages(
    top.modules,
    catalogue,
    read,
    settings.javaDefaults === true,
  );
  return {
    modules,
    stylesheet: new Stylesheet(modules),
    privateEntryPoints,
    names: top.names,
    files: Object.assign(files, ...graphs.map((graph) => graph.files)),
    warnings: [...graphs.flatMap((graph) => graph.warnings), ...warnings],
    readsMore: graphs.some(({ readsMore }) => readsMore),
  };
}

export async function readSource(
  uri: URL,
  reader: XmlReader,
  texts: ModuleTexts,
  settings: CompileSettings,
): Promise<Source> {
  const textOf: Texts = ({ href }) => texts[href];
  const top = await readOnePackage(uri, reader, textOf, { ...settings, isUsed: false });
  const graph = needsLinking(top.stylesheet) ? await withPackages(top, reader, textOf, settings) : top;
  const served = settings.servedFunctions ? servedDeclarations(graph.stylesheet, settings.servedFunctions) : [];
  graph.stylesheet.principal.root.children.push(...served);
  const stylesheet = served.length > 0 ? new Stylesheet(graph.modules) : graph.stylesheet;
  return { ...graph, stylesheet, staticParams: staticValues(graph.names, settings.params) };
}
