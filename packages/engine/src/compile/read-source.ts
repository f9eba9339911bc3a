// Reads the modules of a stylesheet into a model, with the values of its static parameters and expressions in place.

import type { TreeElement } from '@resultdoc/xml';
import { retryWithLibxml, type XmlReader } from '@resultdoc/xml';
import type { ModuleTexts } from '../compiled.js';
import { refuseUnconfined } from '../integration/confinement.js';
import { prepareWithoutStylesheet } from '../run/lone-expression.js';
import { Stylesheet } from '../stylesheet/model.js';
import type { Module, ModuleGraph } from '../stylesheet/modules.js';
import { readModules } from '../stylesheet/modules.js';
import {
  readsWhileCompiling,
  setStaticValues,
  staticParamName,
  staticParamNames,
  withStaticValue,
} from '../stylesheet/static-params.js';
import { scopeOf } from '../stylesheet/xslt-tree.js';
import type { StaticNames } from './compile-cache.js';
import { staticValues } from './compile-cache.js';
import type { CompileSettings } from './settings.js';
import { needsStaticEvaluation, StaticEvaluation } from './static-evaluation.js';

export interface Source extends ModuleGraph {
  stylesheet: Stylesheet;
  names: StaticNames;
  staticParams: Record<string, string | null>;
  /** Whether compiling depends on more than the modules. */
  readsMore: boolean;
}

export async function readSource(
  uri: URL,
  reader: XmlReader,
  texts: ModuleTexts,
  { params, cacheFolder }: CompileSettings,
): Promise<Source> {
  const textOf = ({ href }: URL): string | undefined => texts[href];
  const first = await retryWithLibxml(() => readModules(reader, uri, textOf));
  const namespaces = scopeOf((first.modules[0] as Module).root);
  const valuesOf = (names: string[]): Source['staticParams'] => staticValues({ names, namespaces }, params);
  function sourceOf(graph: ModuleGraph, readsOutside: boolean): Source {
    const names = staticParamNames(graph.modules);
    const stylesheet = new Stylesheet(graph.modules);
    const readsMore = readsOutside || readsWhileCompiling(stylesheet);
    return { ...graph, stylesheet, names: { names, namespaces }, staticParams: valuesOf(names), readsMore };
  }
  setStaticValues(first.modules, valuesOf(staticParamNames(first.modules)));
  const asWritten = sourceOf(first, false);
  if (reader.site) refuseUnconfined(asWritten.stylesheet);
  if (!needsStaticEvaluation(asWritten.stylesheet)) return asWritten;

  const shared = await prepareWithoutStylesheet(cacheFolder);
  const withGivenValue = (param: TreeElement): TreeElement =>
    withStaticValue(param, valuesOf([staticParamName(param) ?? '']));
  return retryWithLibxml(() => {
    const evaluation = new StaticEvaluation(shared);
    const graph = readModules(reader, uri, textOf, (element, module) =>
      evaluation.resolve(element, module, withGivenValue),
    );
    return sourceOf(graph, evaluation.readsOutside);
  });
}
