import { invalidOption } from '@resultdoc/core';
import { domText } from '@resultdoc/core/internal';
import { type Param, paramToXPath } from '@resultdoc/engine-saxonjs';
import { isDomNode } from '../options/inputs.js';
import { COMPUTED, type ComputedParam, type Params, type ParamValue } from '../options/params.js';

const XS = 'Q{http://www.w3.org/2001/XMLSchema}';

function toParam(value: ParamValue): Param {
  const xpath = (text: string): Param => ({ kind: 'xpath', value: text });
  if (typeof value === 'string') return { kind: 'text', value };
  if (typeof value === 'boolean') return xpath(`${value}()`);
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return xpath(String(value));
  if (typeof value === 'number') return xpath(`${XS}double('${String(value).replace('Infinity', 'INF')}')`);
  if (value === null) return xpath('()');
  if (typeof value !== 'object') throw invalidOption(`A parameter cannot be a ${typeof value}`);
  if (value instanceof Date) return xpath(`${XS}dateTime('${value.toISOString()}')`);
  if (Array.isArray(value)) return xpath(`(${value.map((item) => paramToXPath(toParam(item))).join(', ')})`);
  if (isDomNode(value)) return { kind: 'xml', value: domText(value) };
  if (COMPUTED in value) return { kind: (value as ComputedParam).kind, value: (value as ComputedParam).value };
  return { kind: 'json', value: JSON.stringify(value) };
}

export function toParams(params: Params | undefined): Record<string, Param> {
  return Object.fromEntries(
    Object.entries(params ?? {}).flatMap(([name, value]) => (value === undefined ? [] : [[name, toParam(value)]])),
  );
}
