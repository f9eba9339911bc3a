// How a call in XPath 1.0 is written in XPath 3.1. rule.ts provides `$caller`.

import { XS } from '../../../stylesheet/names.js';
import { AS_IN_XPATH_1 } from '../../../workarounds/xslt1/numbers-get-exponents.js';

export const asString = (value: string): string =>
  `string((${value})[1] ! (if (. instance of ${XS}double) then (${AS_IN_XPATH_1}) else .))`;
export const asNumber = (value: string): string => `number((${value})[1])`;

const CONVERSIONS: Record<string, (value: string) => string> = {
  s: asString,
  n: asNumber,
  1: (value) => `(${value})[1]`,
};

/** The functions whose arguments XPath 1.0 converts, by one letter of CONVERSIONS each. The last letter repeats. */
const SIGNATURES = new Map(
  Object.entries({
    s: 'string concat starts-with contains substring-before substring-after string-length normalize-space translate lang system-property function-available element-available',
    n: 'floor ceiling round',
    1: 'number name local-name namespace-uri',
    sn: 'substring',
    ns: 'format-number',
  }).flatMap(([letters, names]) => names.split(' ').map((name) => [name, letters] as const)),
);

const OWN_FORMS = new Map<string, (args: string[]) => string>([
  ['current', () => '$caller?current'],
  ['sum', ([nodes]) => `sum((${nodes}) ! number())`],
  ['id', ([ids]) => `id((${ids}) ! string())`],
  ['key', ([name = '', values]) => `$caller?key(., ${asString(name)}, ${values})`],
  ['generate-id', ([nodes = '.']) => `$caller?generate-id((${nodes})[1])`],
  ['document', ([uris, nodes = '']) => `$caller?document(${uris}, (${nodes})[1])`],
]);

export function coreCall(name: string, args: string[]): string {
  const own = OWN_FORMS.get(name);
  if (own) return own(args);
  const letters = SIGNATURES.get(name) ?? '';
  const converted = args.map((arg, index) => CONVERSIONS[letters[index] ?? letters.at(-1) ?? '']?.(arg) ?? arg);
  return `${name}(${converted.join(', ')})`;
}
