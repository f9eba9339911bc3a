import { asNumber, giving, inTypeScript, type LibraryFunction } from './library-function.js';

const extreme = (which: string): string => `(${which}($nodes ! number()), xs:double('NaN'))[1]`;
const ofNumber = (xpath: string): LibraryFunction => giving(asNumber(xpath), ['x', 'number']);
const AS_IN_XPATH = ['sqrt', 'log', 'exp', 'sin', 'cos', 'tan', 'asin', 'acos', 'atan'];

export const MATH: Record<string, LibraryFunction> = {
  min: giving(asNumber(extreme('min')), ['nodes', 'nodes']),
  max: giving(asNumber(extreme('max')), ['nodes', 'nodes']),
  lowest: giving(`let $least := ${extreme('min')} return $nodes[number() = $least]`, ['nodes', 'nodes']),
  highest: giving(`let $most := ${extreme('max')} return $nodes[number() = $most]`, ['nodes', 'nodes']),
  abs: ofNumber('abs($x)'),
  ...Object.fromEntries(AS_IN_XPATH.map((name) => [name, ofNumber(`math:${name}($x)`)])),
  power: giving(asNumber('math:pow($x, $y)'), ['x', 'number'], ['y', 'number']),
  atan2: giving('math:atan2($y, $x)', ['y', 'number'], ['x', 'number']),
  random: giving(`number(${inTypeScript('random')})`),
  constant: giving(
    `number(${inTypeScript('constant', '$name', '$precision')})`,
    ['name', 'string'],
    ['precision', 'number'],
  ),
};
