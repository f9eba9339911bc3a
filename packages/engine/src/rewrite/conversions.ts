// XPath 1.0 converts an argument to the type that is wanted. The engine often does not, so the conversion is written out.
import { XS } from '../stylesheet/names.js';
import { isOne } from '../stylesheet/types.js';
import type { Argument } from './argument.js';

/** An integer stays one, as a large double would be written with an exponent. */
export const asNumber = (xpath: Argument | string): string =>
  `(data((${xpath})), '')[1] ! (if (. instance of ${XS}numeric) then . else number(.))`;

/** `type` is that of the parameter. */
export function converted(argument: Argument, type: string): string {
  const item = type.replace(/[?*]$/, '');
  if (item === `${XS}numeric`) return isOne(argument.type, 'number') ? `${argument}` : asNumber(argument);
  if (item === `${XS}string`) return isOne(argument.type, 'string') ? `${argument}` : `string((${argument})[1])`;
  return type.endsWith('*') || argument.type.most === 'one' ? `${argument}` : `(${argument})[1]`;
}
