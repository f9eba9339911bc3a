import type { Input } from '@resultdoc/runtime';
import { importOptional } from './user-modules.js';

export const standardInput = (type?: 'json'): Input => ({ name: 'stdin', stream: process.stdin, type });

/** False if it has turned out to be empty. */
export const hasReadStandardInput = (): boolean => process.stdin.readableDidRead;

/** What the operands of a command stand for. */
export async function loadInputs(operands: readonly string[]): Promise<Input[]> {
  const inputs: Input[][] = [];
  for (const word of operands) {
    if (word === '-') inputs.push([standardInput()]);
    else if (/^s3:\/\//i.test(word))
      inputs.push(await (await importOptional('@resultdoc/resolver-s3', 'Reading from S3')).s3Inputs(word));
    // The library would take a word that begins with "<" for XML.
    else inputs.push([/^\s*</.test(word) ? { path: word } : word]);
  }
  return inputs.flat();
}
