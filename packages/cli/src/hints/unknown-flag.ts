// A flag that this command lacks is often that of another command, or of another program.

import { unknownName } from '@resultdoc/config';
import type { ResultDocError } from '@resultdoc/core';
import { invalidOption } from '@resultdoc/core';
import { COMMANDS, type CommandName, flagsOf } from '../command-table.js';

/** What xsltproc's flags are called here. */
const OF_XSLTPROC: Record<string, string> = {
  '--stringparam': '--param NAME=VALUE',
  '--noout': '--resolver null',
  '--catalogs': '--catalog FILE',
};

function adviceFor(flag: string): string | undefined {
  if (/^-[a-z]+:/.test(flag)) return "Saxon's flags are given without a command: resultdoc -xsl:FILE -s:FILE -o:FILE";
  if (Object.hasOwn(OF_XSLTPROC, flag)) return `Write ${OF_XSLTPROC[flag]}`;
  const owner = (Object.keys(COMMANDS) as CommandName[]).find((command) =>
    Object.hasOwn(flagsOf(command), flag.slice(2)),
  );
  return owner && `It belongs to "resultdoc ${owner}"`;
}

export function unknownFlag(flag: string, known: readonly string[]): ResultDocError {
  const advice = adviceFor(flag);
  return advice ? invalidOption(`Unknown flag ${flag}. ${advice}`) : unknownName('flag', flag, known);
}

/** A long flag with one dash is read as a row of short ones, and the error about those would mislead. */
export function oneDashError(args: readonly string[], names: readonly string[]): ResultDocError | undefined {
  const word = args.find((each) => /^-[^-]/.test(each) && names.includes(each.slice(1)));
  return word === undefined ? undefined : invalidOption(`${word} needs two dashes: -${word}`);
}
