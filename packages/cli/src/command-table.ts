import type { Options } from 'yargs';
import * as flags from './flags.js';

export interface CommandSpec {
  /** The operands, as the help shows them. `[...]` may be left out, and `...` repeats. */
  operands: string;
  summary: string;
  /** The flags that the help lists first. */
  everyday?: string[];
  groups: Record<string, Record<string, Options>>;
  examples: Array<[command: string, meaning: string]>;
}

const shared = { 'Reading XML:': flags.READING, 'Running:': flags.RUNNING };

export const COMMANDS = {
  transform: {
    operands: 'STYLESHEET [INPUT...]',
    summary: 'Run a stylesheet on files, folders, globs or - (standard input)',
    everyday: ['output', 'param', 'at', 'dedupe', 'watch', 'dry-run', 'keep-going'],
    groups: {
      'Where results go:': flags.DESTINATION,
      'The stylesheet:': flags.STYLESHEET,
      'Building:': flags.BUILDING,
      'Records:': flags.RECORDS,
      ...shared,
      'On a queue:': flags.QUEUE,
    },
    examples: [
      ['transform pages.xsl book.xml -o site', 'Write every result document under site/'],
      ['transform people.xsl records -o out --dedupe first', 'Keep the first result for each URI'],
      ['transform item.xsl dump.xml.gz --at item -o items.zip', 'Stream a file of any size into an archive'],
    ],
  },
  build: {
    operands: '[NAME...]',
    summary: 'Run the builds that the config file describes',
    everyday: ['watch', 'incremental', 'prune', 'explain', 'config'],
    groups: {
      'Building:': flags.BUILDING,
      'Where results go:': flags.DESTINATION,
      'The stylesheet:': flags.STYLESHEET,
      ...shared,
    },
    examples: [
      ['build --incremental --prune', 'Redo what has changed, and remove stale pages'],
      ['build site --watch', 'Keep the build named site up to date'],
    ],
  },
  render: {
    operands: 'FOLDER',
    summary: 'Turn a site whose pages name their stylesheets into HTML',
    everyday: ['output', 'watch', 'prune', 'catalog', 'keep-going'],
    groups: {
      'Where results go:': flags.SITE_DESTINATION,
      'The stylesheets:': flags.SITE_STYLESHEETS,
      'Building:': flags.BUILDING,
      ...shared,
    },
    examples: [['render www -o public', 'Render each page, and copy every file']],
  },
  split: {
    operands: 'INPUT...',
    summary: 'Cut XML into one file per record, with no stylesheet',
    everyday: ['at', 'output', 'name', 'where', 'chunk', 'envelope'],
    groups: { 'Records:': { ...flags.RECORDS, ...flags.SPLIT }, 'Where results go:': flags.DESTINATION, ...shared },
    examples: [
      ["split dump.xml --at record --name '{@id}.xml' -o out", 'One file per record, named by an attribute'],
      ['split dump.xml.gz --at /feed/entry --chunk 1000 -o out', 'A thousand entries in each file'],
    ],
  },
  'split-xsd': {
    operands: 'SCHEMA',
    summary: 'Cut an XML Schema into one per global element, or merge its files',
    everyday: ['output', 'layout', 'root'],
    groups: {
      'Layout:': flags.SPLIT_XSD,
      'Where results go:': flags.DESTINATION,
      'Reading XML:': { catalog: flags.READING.catalog },
      'Running:': flags.RUNNING,
    },
    examples: [
      ['split-xsd shop.xsd -o schemas', 'Each with exactly what its element needs'],
      ['split-xsd shop.xsd -o schemas --layout shared', 'All with one schema_types.xsd'],
      [
        'split-xsd shop.wsdl -o schemas --layout flat --root Order',
        'One file for each namespace, with what Order needs',
      ],
    ],
  },
  compile: {
    operands: 'STYLESHEET',
    summary: 'Write a stylesheet export file (SEF)',
    groups: {
      'Compiling:': {
        output: { ...flags.DESTINATION.output, describe: 'The file to write', demandOption: true },
        ...flags.COMPILING,
        ...flags.EXPORT,
        quiet: flags.REPORTING.quiet,
        config: flags.RUNNING.config,
      },
      'Reading XML:': flags.READING,
    },
    examples: [['compile pages.xsl -o pages.sef.json -p debug=no', 'With a value for a static parameter']],
  },
  worker: {
    operands: '',
    summary: 'Serve the jobs of a queue',
    groups: { 'The worker:': flags.WORKER },
    examples: [['worker --queue redis://queue --allow-dir /data/out', 'Let runs write below one folder']],
  },
  attach: {
    operands: 'RUN',
    summary: 'Follow a run on a queue again, to its report',
    groups: { 'The run:': flags.ATTACH },
    examples: [['attach 3f9a1c0b7d2e4a56 --queue redis://queue', 'After the submitter was interrupted']],
  },
} satisfies Record<string, CommandSpec>;

export type CommandName = keyof typeof COMMANDS;

export const isCommand = (word: string | undefined): word is CommandName =>
  word !== undefined && Object.hasOwn(COMMANDS, word);

export function flagsOf(command: CommandName): Record<string, Options> {
  return Object.assign({}, ...Object.values(COMMANDS[command].groups));
}
