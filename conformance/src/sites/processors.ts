// Each processor, behind one way to call it.
import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export interface Call {
  /** The working folder. */
  folder: string;
  stylesheet: string;
  source: string;
  /** The principal file, which other results are named from. */
  output: string;
  params?: Record<string, string>;
}

export interface Processor {
  name: string;
  run(call: Call): void;
}

const SAXON_JAR = process.env.SAXON_JAR ?? '/usr/share/java/Saxon-HE.jar';
const RESULTDOC = fileURLToPath(new URL('../../../packages/cli/bin/resultdoc.js', import.meta.url));

function execute(command: string, args: string[], cwd: string): void {
  const { status, stderr, error } = spawnSync(command, args, { cwd, encoding: 'utf8', maxBuffer: 1 << 30 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error?.message ?? stderr.slice(-1500)}`);
}

function inSaxonStyle(name: string, command: string, first: string[]): Processor {
  return {
    name,
    run({ folder, stylesheet, source, output, params = {} }) {
      const assignments = Object.entries(params).map(([param, value]) => `${param}=${value}`);
      execute(command, [...first, `-xsl:${stylesheet}`, `-s:${source}`, `-o:${output}`, ...assignments], folder);
    },
  };
}

export const resultdoc = (flags: string[]): Processor =>
  inSaxonStyle('resultdoc', process.execPath, [RESULTDOC, '--allow-dir', '.', '--config', 'none', ...flags]);

export const SAXON_HE = inSaxonStyle('Saxon-HE', 'java', ['-cp', SAXON_JAR, 'net.sf.saxon.Transform']);

export const XSLT3 = inSaxonStyle('xslt3', process.execPath, [createRequire(import.meta.url).resolve('xslt3')]);

export const XSLTPROC: Processor = {
  name: 'xsltproc',
  run({ folder, stylesheet, source, output, params = {} }) {
    const assignments = Object.entries(params).flatMap(([param, value]) => ['--stringparam', param, value]);
    execute('xsltproc', ['--nonet', '-o', output, ...assignments, stylesheet, source], folder);
  },
};
