// Flags are read by yargs-parser alone. The rest of yargs is slow to load, so it serves only help and completion.
import { invalidOption, oneOf } from '@resultdoc/core';
import type { Options } from 'yargs';
import parser from 'yargs-parser';
import type { Flags } from './flags.js';
import { repeatWarnings } from './hints/repeats.js';
import { oneDashError, unknownFlag } from './hints/unknown-flag.js';

interface Parsed {
  flags: Flags;
  operands: string[];
  /** One for each value that a later one replaces. */
  warnings: string[];
}

/** Reads flags with yargs's own parser, and checks them against their definitions. */
export function parseFlags(args: string[], definitions: Record<string, Options>): Parsed {
  try {
    return parse(args, definitions);
  } catch (error) {
    throw oneDashError(args, Object.keys(definitions)) ?? error;
  }
}

function checkCount(name: string, value: string): void {
  if (/^0*[1-9]\d*$/.test(value) || (name === 'merge-header' && value === '0')) return;
  const advice = name === 'chunk' && /b$/i.test(value) ? '. For a size, use --chunk-size' : '';
  throw invalidOption(`--${name} needs a whole number above 0, not "${value}"${advice}`);
}

function parse(args: string[], definitions: Record<string, Options>): Parsed {
  const entries = Object.entries(definitions);
  const named = (test: (definition: Options) => unknown): string[] =>
    entries.filter(([, definition]) => test(definition)).map(([name]) => name);
  const takesValue = named(({ type }) => type !== 'boolean');
  const { argv, error } = parser.detailed(args, {
    alias: Object.fromEntries(entries.flatMap(([name, { alias }]) => (alias ? [[name, alias as string]] : []))),
    boolean: named(({ type }) => type === 'boolean'),
    string: takesValue,
    narg: Object.fromEntries(takesValue.map((name) => [name, 1])),
    configuration: {
      'camel-case-expansion': false,
      'dot-notation': false,
      'parse-positional-numbers': false,
      'strip-aliased': true,
    },
  });
  const { _: operands, ...given } = argv;
  const flags: Record<string, unknown> = {};
  const warnings: string[] = [];
  for (const [name, value] of Object.entries(given)) {
    const definition = Object.hasOwn(definitions, name) ? definitions[name] : undefined;
    if (!definition) {
      const typed = args.find((word) => /^-[^-]/.test(word) && word.includes(name) && name.length === 1);
      throw unknownFlag(
        typed ?? `--${name}`,
        entries.map(([known]) => `--${known}`),
      );
    }
    const values = [value].flat();
    const last = values.at(-1);
    if (definition.type !== 'boolean' && values.some((each) => typeof each !== 'string' || each === ''))
      throw invalidOption(`--${name} needs a value`);
    if (definition.type === 'number') checkCount(name, last);
    if (definition.choices) oneOf(`--${name}`, last, definition.choices as string[]);
    warnings.push(...repeatWarnings(name, definition, values));
    if (definition.array) flags[name] = values;
    else flags[name] = definition.type === 'number' ? Number(last) : last;
  }
  const bare = error && /following: (.*)/.exec(error.message)?.[1];
  if (error) throw invalidOption(bare ? `${bare.length > 1 ? '--' : '-'}${bare} needs a value` : error.message);
  for (const name of named(({ demandOption }) => demandOption))
    if (!(name in flags)) throw invalidOption(`--${name} is needed`);
  return { flags, operands: operands.map(String), warnings };
}
