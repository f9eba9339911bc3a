// Runs a program on resultdoc or a peer, and finds the cases that stop it.
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { promisify } from 'node:util';
import { mapResolver } from '@resultdoc/resolver-map';
import { isElement, readTree, type TreeNode, XmlReader } from '@resultdoc/xml';
import { ResultDocError, transform } from 'resultdoc';
import { saxonArguments } from '../saxon-he.js';
import type { Case, Peer, Program } from './family.js';
import { forSaxon } from './respellings.js';
import { caseAt, filesOf } from './stylesheets.js';

/** What a case has written, with one string for each node at its top, or why the whole stylesheet has stopped. */
export type Answer = { values: string[] } | { refusal: string };

type Run = { output: string } | { refusal: string; lines: number[] };

async function command(name: string, args: string[], cwd: string): Promise<Run> {
  try {
    const { stdout, stderr } = await promisify(execFile)(name, args, { cwd, maxBuffer: 1 << 28 });
    // When Saxon itself crashes, it still ends with status 0.
    return stdout.includes('</all>') ? { output: stdout } : { refusal: stderr.slice(0, 400), lines: [] };
  } catch (error) {
    const { stderr, code } = error as { stderr: string; code: unknown };
    if (typeof code !== 'number') throw error;
    const lines = [...stderr.matchAll(/^(?:Error|\w+ error)\b.* on line (\d+) .*of main.xsl/gm)];
    return { refusal: stderr.slice(-400), lines: lines.map(([, line]) => Number(line)) };
  }
}

async function ours(folder: string): Promise<Run> {
  const resolver = mapResolver();
  const [stylesheet, inputs] = [path.join(folder, 'main.xsl'), path.join(folder, 'in.xml')];
  try {
    await transform({
      stylesheet,
      inputs,
      resolver,
      javaDefaults: true,
      cacheDirectory: false,
      trace: false,
      jobs: 1,
      onMessage() {},
    });
    return { output: [...resolver.documents.values()][0]?.text ?? '' };
  } catch (error) {
    if (!(error instanceof ResultDocError)) throw error;
    const isOfCompiler = error.input === undefined && error.module?.endsWith('main.xsl');
    return { refusal: `${error.code} ${error.reason}`, lines: isOfCompiler && error.line ? [error.line] : [] };
  }
}

const PROCESSORS: Record<Peer | 'resultdoc', (folder: string) => Promise<Run>> = {
  resultdoc: ours,
  'Saxon-HE': (folder) =>
    command(
      'java',
      ['-XX:TieredStopAtLevel=1', '-XX:+UseSerialGC', ...saxonArguments(), '-xsl:main.xsl', '-s:in.xml'],
      folder,
    ),
  xsltproc: (folder) => command('xsltproc', ['main.xsl', 'in.xml'], folder),
};

/** One text for all spellings of a node. Namespace declarations are left out. */
function textOf(node: TreeNode): string {
  if (!isElement(node)) return 'text' in node ? node.text : JSON.stringify(node);
  const attributes = node.attributes.map(({ uri, local, value }) => ` ${uri}${local}="${value}"`).sort();
  return `<${node.uri}${node.local}${attributes.join('')}>${node.children.map(textOf).join('')}</>`;
}

async function runOnce(processor: keyof typeof PROCESSORS, program: Program): Promise<Run> {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'generated-'));
  try {
    const files = filesOf(processor === 'Saxon-HE' ? forSaxon(program) : program);
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(folder, name), text);
    return await PROCESSORS[processor](folder);
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

export async function answersOf(processor: keyof typeof PROCESSORS, program: Program): Promise<Map<Case, Answer>> {
  const { cases } = program;
  if (cases.length === 0) return new Map();
  const run = await runOnce(processor, program);
  if ('output' in run) {
    const written = readTree(new XmlReader(), { name: processor }, run.output).root.children.filter(isElement);
    return new Map(cases.map((each, index) => [each, { values: written[index]?.children.map(textOf) ?? [] }]));
  }
  const refused = cases.length === 1 ? cases : run.lines.flatMap((line) => caseAt(program, line) ?? []);
  const half = cases.length >> 1;
  const rest =
    refused.length > 0 ? [cases.filter((each) => !refused.includes(each))] : [cases.slice(0, half), cases.slice(half)];
  const answers = new Map<Case, Answer>(refused.map((each) => [each, { refusal: run.refusal }]));
  for (const part of rest)
    for (const [each, answer] of await answersOf(processor, { ...program, cases: part })) answers.set(each, answer);
  return answers;
}
