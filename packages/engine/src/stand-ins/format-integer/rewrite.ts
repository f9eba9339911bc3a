// The engine's format-integer() works on doubles, puts a separator after a minus sign, and lacks many scripts.

import { hookOf } from '../../hook-names.js';
import { type OwnFunction, ownCall } from '../../rewrite/own-functions.js';
import type { FunctionRule, StandIn } from '../../rewrite/stand-in.js';
import { FN, XS } from '../../stylesheet/names.js';
import type { hooks } from './hook.js';

/** Words are English, whatever language is asked for. */
const FORMAT_INTEGER: OwnFunction = {
  name: 'format-integer',
  params: { value: `${XS}integer?`, picture: `${XS}string`, language: `${XS}string?` },
  as: `${XS}string`,
  body: `string(${hookOf<typeof hooks>('FormatInteger')}(string($value), $picture))`,
};

const functions: FunctionRule = (name, arity, context) =>
  name === `${FN}format-integer` && (arity === 2 || arity === 3)
    ? {
        call: ([value = '', picture = '', language = '()']) =>
          ownCall(FORMAT_INTEGER, [value, picture, language], context),
      }
    : undefined;

export const formatInteger: StandIn = { functions };
