// Only what stands in braces in --name is taken from a record.
import type { ResultDocError } from '@resultdoc/core';
import { asTyped } from '../output/terminal.js';

/** An attribute, or a call such as position(). */
const EXPRESSION = /@[\w:-]+|[a-z-]+\(\)/g;

export function bracesWarning(name: string | undefined): string | undefined {
  if (name === undefined) return undefined;
  if (name.includes('${'))
    return `The "$" in --name is part of each file's name. You may mean: --name ${asTyped(name.replaceAll('${', '{'))}`;
  const braced = name.replace(EXPRESSION, '{$&}');
  if (name.includes('{') || braced === name) return undefined;
  return `--name has no braces, so every record is named ${name}. You may mean: --name ${asTyped(braced)}`;
}

export function constantNameHint(name: string | undefined, { code }: ResultDocError): string | undefined {
  if (code !== 'XTDE1490' || name === undefined || name.includes('{') || bracesWarning(name)) return undefined;
  return "Only what stands in braces in --name differs from record to record, as in --name '{@id}.xml'";
}
