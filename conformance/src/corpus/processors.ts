// Each processor, behind one way to call it.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { saxonArguments } from '../saxon-he.js';

export interface Call {
  /** The working folder. */
  folder: string;
  stylesheet: string;
  /** Without one, the run starts with `template`. */
  source?: string;
  template?: string;
  /** The principal file, which other results are named from. */
  output: string;
  params?: Record<string, string>;
  /** Saxon's configuration file, which names the packages. */
  config?: string | undefined;
}

export interface Processor {
  name: string;
  run(call: Call): void;
}

const COMMAND = fileURLToPath(new URL('../../../packages/cli/bin/resultdoc.js', import.meta.url));

/** The processor time of all commands so far, by GNU time. */
export const spent = { seconds: 0 };

function execute(command: string, args: string[], cwd: string): void {
  fs.mkdirSync(cwd, { recursive: true });
  const timed = ['-f', '\n%U %S', command, ...args];
  const { status, stderr, error } = spawnSync('time', timed, { cwd, encoding: 'utf8', maxBuffer: 1 << 30 });
  if (status !== 0) throw new Error(`${command} ${args.join(' ')}\n${error?.message ?? stderr.slice(-1500)}`);
  for (const seconds of stderr.trim().split(/\s/).slice(-2)) spent.seconds += Number(seconds);
}

function inSaxonStyle(name: string, command: string, first: (config: string | undefined) => string[]): Processor {
  return {
    name,
    run({ folder, stylesheet, source, template, output, params = {}, config }) {
      const assignments = Object.entries(params).map(([param, value]) => `${param}=${value}`);
      const start = source === undefined ? `-it:${template}` : `-s:${source}`;
      execute(command, [...first(config), `-xsl:${stylesheet}`, start, `-o:${output}`, ...assignments], folder);
    },
  };
}

const FLAGS = ['--allow-dir', '.', '--config', 'none', '--java-defaults'];

export const RESULTDOC = inSaxonStyle('resultdoc', process.execPath, (config) => [
  COMMAND,
  ...FLAGS,
  ...(config ? [`-config:${config}`] : []),
]);

export const SAXON_HE = inSaxonStyle('Saxon-HE', 'java', saxonArguments);

export const XSLTPROC: Processor = {
  name: 'xsltproc',
  run({ folder, stylesheet, source = '', output, params = {} }) {
    const assignments = Object.entries(params).flatMap(([param, value]) => ['--stringparam', param, value]);
    execute('xsltproc', ['--nonet', '-o', output, ...assignments, stylesheet, source], folder);
  },
};
