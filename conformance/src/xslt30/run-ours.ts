import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { escapeText, treeText } from '@resultdoc/xml';
import {
  compile,
  type Form,
  type Input,
  type Params,
  ResultDocError,
  type ResultDocument,
  type ResultDocumentResolver,
  transform,
  xpathParam,
} from 'resultdoc';
import type { Case, Outcome, Parameter } from './case.js';

const valuesOf = (params: Parameter[]): Params =>
  Object.fromEntries(params.map(({ name, select }) => [name, xpathParam(select)]));

/** A collection of the case becomes a list file. */
function listsOf({ collections }: Case, folder: string): Array<[uri: string, file: string]> {
  const named = Object.entries(collections).filter(([uri]) => uri !== '');
  return named.map(([uri, members], index) => {
    const file = path.join(folder, `collection-${index}.xml`);
    const entries = members.map((member) => `<doc href="${escapeText(member)}"/>`);
    fs.writeFileSync(file, `<collection>${entries.join('')}</collection>`);
    return [uri, file];
  });
}

function catalogsOf(one: Case, folder: string): string[] {
  const entries = [...Object.entries({ ...one.documents, ...one.resources }), ...listsOf(one, folder)].map(
    ([uri, file]) => `<uri name="${escapeText(uri)}" uri="${escapeText(pathToFileURL(file).href)}"/>`,
  );
  if (entries.length === 0) return [];
  const file = path.join(folder, 'catalog.xml');
  fs.writeFileSync(file, `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">${entries.join('')}</catalog>`);
  return [file];
}

function inputOf({ source, file }: Case): Input | undefined {
  if (source?.file) return { path: source.file, type: 'xml' };
  return source?.text === undefined ? undefined : { text: source.text, uri: pathToFileURL(file), type: 'xml' };
}

/** A byte-order mark is among a document's bytes, and not in its text. */
function withMark({ text, bytes }: ResultDocument): string {
  return /^(?:efbbbf|feff|fffe)/.test(Buffer.from(bytes.subarray(0, 3)).toString('hex')) ? `\ufeff${text}` : text;
}

/** Runs a case through resultdoc's public library. */
export async function runOurs(one: Case, folder: string, suiteFolder: string): Promise<Outcome> {
  const outcome: Outcome = { results: {}, messages: [] };
  const forms: Form[] = [];
  if (one.wantsTree) forms.push('tree');
  if (one.wantsText) forms.push('serialized');
  const resolver: ResultDocumentResolver<Form> = {
    form: () => forms[0] as Form,
    forms,
    resolve: ({ uri }) => ({
      write(document) {
        outcome.results[uri.href] = {
          ...(one.wantsTree && { tree: treeText(document) }),
          ...(one.wantsText && { text: withMark(document.as('serialized')) }),
        };
      },
    }),
  };
  try {
    const reading = {
      xinclude: one.source?.xinclude,
      catalogs: catalogsOf(one, folder),
      allowDirectories: [suiteFolder],
    };
    await transform({
      ...reading,
      stylesheet: await compile(one.stylesheet, {
        ...reading,
        packages: one.packages,
        params: valuesOf(one.params.filter(({ isStatic }) => isStatic)),
      }),
      inputs: inputOf(one),
      params: valuesOf(one.params.filter(({ isStatic }) => !isStatic)),
      templateParams: valuesOf(one.entryParams.filter(({ isTunnel }) => !isTunnel)),
      tunnelParams: valuesOf(one.entryParams.filter(({ isTunnel }) => isTunnel)),
      initialTemplate: one.initialTemplate,
      initialMode: one.initialMode,
      baseOutputUri: () => new URL(one.output),
      resolver,
      jobs: 1,
      trace: false,
      assertions: true,
      onMessage: ({ kind, text }) => kind === 'message' && outcome.messages.push(text),
    });
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    outcome.error = { code: error.code, message: error.message };
    const [, stopped] = /^The stylesheet stopped: (.*)/s.exec(error.reason) ?? [];
    if (stopped !== undefined) outcome.messages.push(stopped);
  }
  return outcome;
}
