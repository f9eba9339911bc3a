// What was probably meant, when the words after a command are not what it takes them for.
import fs from 'node:fs';
import path from 'node:path';
import { hasReadStandardInput } from '@resultdoc/config';
import type { ResultDocError } from '@resultdoc/core';
import type { Invocation } from '../commands/invocation.js';
import { asTyped } from '../output/terminal.js';

const OUTPUT_NAMES = /^(?:out|output|dist|build|public|results?)$/i;

const isStylesheetName = (word: string): boolean => /\.(?:xslt?|sef\.json)$/i.test(word);

/** The last operand, if it could be an output that was given without -o. `before` is how many are needed without it. */
function possibleOutput({ flags, operands }: Invocation, before: number): string | undefined {
  return flags.output === undefined && operands.length > before ? operands.at(-1) : undefined;
}

const outputHint = (word: string): string =>
  `${word} is read as an input. If the results are to go there, write: -o ${asTyped(word)}`;

export function swappedHint(
  { operands: [first = '', ...rest] }: Invocation,
  error: ResultDocError,
): string | undefined {
  const stylesheet = rest.find(isStylesheetName);
  if (stylesheet === undefined || isStylesheetName(first) || error.report) return undefined;
  const words = [stylesheet, first, ...rest.filter((word) => word !== stylesheet)];
  return `The stylesheet comes first: resultdoc transform ${words.map(asTyped).join(' ')}`;
}

/** The hint for an error that the last input cannot be read. */
export function outputAsInputHint(invocation: Invocation, before: number, error: ResultDocError): string | undefined {
  const word = possibleOutput(invocation, before);
  if (word === undefined || error.code !== 'RDIN0001' || error.input !== word) return undefined;
  return outputHint(word);
}

/** A folder of earlier results can be read, so there is no error to go by. */
export function outputAsInputWarning(invocation: Invocation, before: number): string | undefined {
  const word = possibleOutput(invocation, before);
  if (word === undefined || !OUTPUT_NAMES.test(path.basename(word)) || !fs.existsSync(word)) return undefined;
  return outputHint(word);
}

/** The hint for an error that an input is missing, when its name may be the rest of a parameter's value. */
export function unquotedValueHint({ flags }: Invocation, { code, input = '' }: ResultDocError): string | undefined {
  if (code !== 'RDIN0001' || !flags.param?.length || /[./\\*]/.test(input) || input === '') return undefined;
  return `If ${input} is part of a parameter's value, put all of it in quotes: --param 'title=Two words'`;
}

export function stylesheetInSplitWarning({ operands }: Invocation): string | undefined {
  const [first = '', second] = operands;
  if (second === undefined || !isStylesheetName(first) || operands.every(isStylesheetName)) return undefined;
  return `split takes no stylesheet, so ${first} is read as an input. To run it on each record, use: resultdoc transform --at`;
}

/** The hint for an error that comes of having no source, or only an empty standard input. */
export function forgottenInputHint(command: string, error: ResultDocError): string | undefined {
  const isEmptyPipe = error.file === 'stdin' && !hasReadStandardInput();
  if (error.code !== 'XTDE0044' && !isEmptyPipe) return undefined;
  return `No input was named. Add a file, a folder or a glob: resultdoc ${command} input.xml`;
}
