// The engine's format-integer() works on doubles, puts a separator after a minus sign, and lacks many scripts.

import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import type { runtime } from './runtime.js';

/** Words are English, whatever language is asked for. */
const FORMAT_INTEGER: OwnFunction = {
  name: 'format-integer',
  params: { value: `${XS}integer?`, picture: `${XS}string`, language: `${XS}string?` },
  as: `${XS}string`,
  body: `string(${runtimeName<typeof runtime>('FormatInteger')}(string($value), $picture))`,
};

const functions: FunctionRewrite = (name, arity, context) =>
  name === `${FN}format-integer` && (arity === 2 || arity === 3)
    ? {
        call: ([value = '', picture = '', language = '()']) =>
          ownCall(FORMAT_INTEGER, [value, picture, language], context),
      }
    : undefined;

export const formatIntegerGoesThroughDoubles: Rule = {
  name: 'format-integer-goes-through-doubles',
  lazyRuntime: { names: ['FormatInteger'], load: () => import('./runtime.js') },
  functions,
};
