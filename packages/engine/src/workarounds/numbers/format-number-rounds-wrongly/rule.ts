// The engine's format-number() works on doubles, and gets halves, tiny and long numbers, and some pictures wrong.

import { expandName, stringLiteral } from '../../../params.js';
import { type OwnFunction, ownCall } from '../../../rewrite/own-functions.js';
import type { FunctionRewrite, Rule } from '../../../rewrite/rule.js';
import { runtimeName } from '../../../runtime-names.js';
import { FN, XS } from '../../../stylesheet/names.js';
import { forJavaScript } from '../round-gives-binary-digits/rule.js';
import type { runtime } from './runtime.js';

const FORMAT_NUMBER: OwnFunction = {
  name: 'format-number',
  params: { value: `${XS}numeric?`, picture: `${XS}string`, name: `${XS}string?`, prefixes: `${XS}string` },
  as: `${XS}string`,
  body: `string(${runtimeName<typeof runtime>('FormatNumber')}(${forJavaScript('$value')}, $value instance of ${XS}float, $picture, $name, $prefixes))`,
};

const functions: FunctionRewrite = (name, arity, context) => {
  if (name !== `${FN}format-number` || arity < 2 || arity > 3) return undefined;
  return {
    call([value = '', picture = '', format]) {
      const known = format?.literal && expandName(format.literal, context.namespaces);
      const prefixes = JSON.stringify(format && !known ? context.namespaces : {});
      const chosen = known ? stringLiteral(known) : (format ?? '()');
      return ownCall(FORMAT_NUMBER, [value, picture, chosen, stringLiteral(prefixes)], context);
    },
  };
};

export const formatNumberRoundsWrongly: Rule = {
  name: 'format-number-rounds-wrongly',
  lazyRuntime: { names: ['FormatNumber'], load: () => import('./runtime.js') },
  functions,
};
