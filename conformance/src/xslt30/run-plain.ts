import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { runXslt3 } from '@resultdoc/engine-saxonjs/testing';
import type { Case, Outcome, Parameter, Result } from './case.js';
import { SaxonJS } from './engine.js';

/** Many cases in a row share a stylesheet. */
let last: { key: string; sef: object } | undefined;

async function compile({ stylesheet, params }: Case, folder: string): Promise<object> {
  const statics = params
    .filter(({ isStatic }) => isStatic)
    .map(({ name, select }) => `?${name.replace('Q{}', '')}=${select}`);
  const key = JSON.stringify([stylesheet, statics, path.basename(stylesheet) === 'driver.xsl' && folder]);
  if (last?.key === key) return last.sef;
  const { failed, printed } = await runXslt3(folder, [`-xsl:${stylesheet}`, '-export:sef.json', '-nogo', ...statics]);
  if (failed) throw Object.assign(new Error(printed), { code: /\b[A-Z]{4}\d{4}\b/.exec(printed)?.[0] });
  last = { key, sef: JSON.parse(fs.readFileSync(path.join(folder, 'sef.json'), 'utf8')) };
  return last.sef;
}

const valuesOf = (params: Parameter[]): Record<string, unknown> =>
  Object.fromEntries(
    params.map(({ name, select }) => [name, SaxonJS.XPath.evaluate(select, null, { resultForm: 'xdm' })]),
  );

const asXml = (node: unknown): string =>
  node ? SaxonJS.serialize(node, { method: 'xml', 'omit-xml-declaration': true }) : '';

const load = (uri: string): unknown => SaxonJS.XPath.evaluate('doc($uri)', null, { params: { uri } });

function optionsOf(one: Case): object {
  const { source, params, entryParams, initialTemplate, initialMode } = one;
  const each = <T>(files: Record<string, string>, read: (file: string) => T): Record<string, T> =>
    Object.fromEntries(Object.entries(files).map(([uri, file]) => [uri, read(file)]));
  return {
    ...(source?.file && { sourceFileName: source.file }),
    ...(source?.text && { sourceText: source.text, sourceBaseURI: pathToFileURL(one.file).href }),
    ...(initialTemplate && { initialTemplate }),
    ...(initialMode && { initialMode }),
    stylesheetParams: valuesOf(params.filter(({ isStatic }) => !isStatic)),
    templateParams: valuesOf(entryParams.filter(({ isTunnel }) => !isTunnel)),
    tunnelParams: valuesOf(entryParams.filter(({ isTunnel }) => isTunnel)),
    baseOutputURI: one.output,
    documentPool: each(one.documents, (file) => load(pathToFileURL(file).href)),
    textResourcePool: each(one.resources, (file) => fs.readFileSync(file, 'utf8')),
    collectionFinder: (uri: string | null) => (one.collections[uri ?? ''] ?? []).map(load),
  };
}

/** Compiles a case with xslt3 and runs it with SaxonJS.transform(), once for each form that it asserts something of. */
export async function runPlain(one: Case, folder: string): Promise<Outcome> {
  const outcome: Outcome = { results: {}, messages: [] };
  function run(stylesheetInternal: object, form: keyof Result): void {
    const destination = form === 'tree' ? 'document' : 'serialized';
    const save = (uri: unknown, content: unknown): void => {
      const value = form === 'tree' ? asXml(content) : String(content ?? '');
      outcome.results[String(uri)] = { ...outcome.results[String(uri)], [form]: value };
    };
    const { principalResult } = SaxonJS.transform({
      ...optionsOf(one),
      stylesheetInternal,
      destination,
      deliverMessage: (message: unknown) => outcome.messages.push(asXml(message)),
      deliverResultDocument: () => ({ destination, save }),
    });
    if (outcome.results[one.output]?.[form] === undefined) save(one.output, principalResult);
  }
  try {
    const sef = await compile(one, folder);
    if (one.wantsTree) run(sef, 'tree');
    if (one.wantsText) run(sef, 'text');
  } catch (error) {
    const { code, message } = error as Error & { code?: unknown };
    outcome.error = { code: String(code), message };
  }
  return outcome;
}
