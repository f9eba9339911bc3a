import { buffer } from 'node:stream/consumers';
import type { StylesheetSource } from '@resultdoc/runtime';

/** -export: compiles the stylesheet, and the run then needs it again. */
let fromStandardInput: Promise<Buffer> | undefined;

/** `-` is standard input. What such a stylesheet names is found from the working folder. */
export async function stylesheetOf(operand: string): Promise<StylesheetSource> {
  if (operand !== '-') return operand;
  fromStandardInput ??= buffer(process.stdin);
  return fromStandardInput;
}
