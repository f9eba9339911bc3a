import { createRequire } from 'node:module';
import yargs, { type Argv } from 'yargs';
import { COMMANDS, type CommandSpec } from './command-table.js';

const SAXON_STYLE = `resultdoc also takes the flags of Saxon and xslt3:
  resultdoc -xsl:F -s:F -o:F [-it[:N]] [-im:N] [-json:F] [-t]
            [name=value +name=file ?name=xpath !name=value]`;

const examplesOf = (examples: CommandSpec['examples']): string =>
  `Examples:\n${examples.map(([command, meaning]) => `  # ${meaning}\n  resultdoc ${command}`).join('\n\n')}`;

function describe(parser: Argv, name: string, spec: CommandSpec): Argv {
  const { operands, summary, everyday = [], groups, examples } = spec;
  parser.group(everyday, 'Everyday flags:');
  for (const [title, options] of Object.entries(groups)) {
    const others = Object.keys(options).filter((flag) => !everyday.includes(flag));
    parser.options(options).group(others, title);
  }
  return parser.usage(`${`resultdoc ${name} ${operands}`.trim()}\n\n${summary}\n\n${examplesOf(examples)}`);
}

/** Help, the version and shell completion. yargs takes as long to load as the engine, so only these load all of it. */
export async function answerWithYargs(args: string[]): Promise<void> {
  const parser = yargs(args)
    .scriptName('resultdoc')
    .locale('en')
    .usage('resultdoc COMMAND\n\nTurn XML into many outputs. Each command has its own --help.')
    .version(createRequire(import.meta.url)('../package.json').version)
    .alias('help', 'h')
    .wrap(Math.min(process.stdout.columns || 100, 110))
    .exitProcess(false);
  for (const [name, spec] of Object.entries<CommandSpec>(COMMANDS))
    parser.command(name, spec.summary, (own) => describe(own, name, spec));
  parser.completion('completion', 'Print a completion script for bash or zsh');
  if (!args.some((word) => Object.hasOwn(COMMANDS, word))) {
    parser.epilogue(
      `${SAXON_STYLE}\n\n${examplesOf([COMMANDS.transform, COMMANDS.split].flatMap(({ examples }) => examples.slice(0, 1)))}`,
    );
  }
  await parser.parseAsync();
}
