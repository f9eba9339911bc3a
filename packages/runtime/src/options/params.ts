import { toUri } from '@resultdoc/xml';
import type { DomNode } from './inputs.js';

export const COMPUTED = Symbol.for('resultdoc.param');

/** A value that `xpathParam` or `documentParam` made. */
export interface ComputedParam {
  readonly kind: 'xpath' | 'document';
  readonly value: string;
}

/** A string is untyped, an array is a sequence, null is the empty one, and an object is a map, as JSON gives it. */
export type ParamValue =
  | string
  | number
  | bigint
  | boolean
  | null
  | Date
  | DomNode
  | ComputedParam
  | readonly ParamValue[]
  | { readonly [key: string]: unknown };

/** By `name`, `prefix:name` or `Q{namespace}name`. */
export type Params = Readonly<Record<string, ParamValue | undefined>>;

/** A parameter whose value is that of an XPath expression. */
export function xpathParam(expression: string): ComputedParam {
  return Object.assign({ kind: 'xpath', value: expression } as const, { [COMPUTED]: true });
}

/** A parameter whose value is the document in an XML file, or the documents in the files of a folder. */
export function documentParam(file: string | URL): ComputedParam {
  return Object.assign({ kind: 'document', value: toUri(file).href } as const, { [COMPUTED]: true });
}
