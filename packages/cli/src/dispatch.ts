import { unknownName } from '@resultdoc/config';
import { invalidOption } from '@resultdoc/core';
import { COMMANDS, type CommandName, flagsOf, isCommand } from './command-table.js';
import type { Invocation } from './commands/invocation.js';
import { withConfigFlags } from './config-flags.js';
import { flagWarnings } from './hints/flags.js';
import { outputWarning } from './hints/output.js';
import { showCompiling } from './output/compile-status.js';
import { printWarning } from './output/terminal.js';
import { parseFlags } from './parse-flags.js';
import { isSaxonStyle, parseSaxonFlags } from './saxon/parse.js';

const LOADERS: Record<CommandName, () => Promise<{ default: (invocation: Invocation) => Promise<number> }>> = {
  transform: () => import('./commands/transform.js'),
  build: () => import('./commands/build.js'),
  render: () => import('./commands/render.js'),
  split: () => import('./commands/split.js'),
  'split-xsd': () => import('./commands/split-xsd.js'),
  compile: () => import('./commands/compile.js'),
  worker: () => import('./commands/worker.js'),
  attach: () => import('./commands/attach.js'),
};

const FOR_YARGS = ['--help', '-h', '--version', '--get-yargs-completions'];

function checkOperands(command: CommandName, operands: string[]): void {
  const expected = COMMANDS[command].operands.split(' ').filter(Boolean);
  const missing = expected[operands.length];
  if (missing && !missing.includes('...')) throw invalidOption(`${command} needs a ${missing}`);
  if (operands.length > expected.length && !expected.at(-1)?.includes('...'))
    throw invalidOption(`"${operands[expected.length]}" is one word too many for ${command}`);
}

/** Runs a command line, and gives its exit status. */
export async function dispatch(args: string[], signal: AbortSignal): Promise<number> {
  const [first, ...rest] = args;
  const flagged = args.includes('--') ? args.slice(0, args.indexOf('--')) : args;
  const wantsHelp = first === undefined || first === 'help' || first === '-?';
  if (wantsHelp || first === 'completion' || flagged.some((word) => FOR_YARGS.includes(word))) {
    await (await import('./help.js')).answerWithYargs(wantsHelp ? [...rest, '--help'] : args);
    return first === undefined ? 2 : 0;
  }
  if (isCommand(first)) {
    const { flags: given, operands, warnings } = parseFlags(rest, flagsOf(first));
    checkOperands(first, operands);
    const flags = await withConfigFlags(first, given);
    if (first !== 'compile') printWarning(outputWarning(first, flags));
    for (const warning of [...warnings, ...flagWarnings(given)]) printWarning(warning);
    if (!flags.quiet) showCompiling();
    return (await LOADERS[first]()).default({ flags, operands, signal });
  }
  if (isSaxonStyle(args)) {
    const call = await parseSaxonFlags(args);
    for (const warning of call.warnings) printWarning(warning);
    call.flags = await withConfigFlags('transform', call.flags);
    if (!call.flags.quiet) showCompiling();
    return (await import('./commands/saxon.js')).default(call, signal);
  }
  if (/\.(?:xslt?|json)$/i.test(first))
    throw invalidOption(`A command comes first. Did you mean: resultdoc transform ${first}?`);
  if (/\.xml$/i.test(first))
    throw invalidOption(`A command comes first: resultdoc transform STYLESHEET ${first}, or resultdoc split ${first}`);
  if (/^-(?:v|V|version)$/.test(first)) throw invalidOption(`Unknown flag ${first}. Did you mean --version?`);
  throw first.startsWith('-')
    ? invalidOption('A command comes first, then its flags')
    : unknownName('command', first, Object.keys(COMMANDS));
}
