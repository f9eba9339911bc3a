// A rule would hide an argument of the wrong type, or fail on it in words that the user has never written. So such an
// argument first passes through a function that has the real one's name and type, and only gives it back.

import { CHECK } from '../runtime-names.js';
import { localOf, XS } from '../stylesheet/names.js';
import { isOnly } from '../stylesheet/types.js';
import { Argument } from './argument.js';
import { ownCall } from './own-functions.js';
import type { Context } from './rule.js';

/** Whether the types show that an argument cannot be refused. A node is atomized to text that fits any string. */
function surelyFits({ type, isContextItem }: Argument, wanted: string): boolean {
  const isCountRight = wanted.endsWith('*') || (type.most === 'one' && (wanted.endsWith('?') || !type.mayBeEmpty));
  if (wanted.startsWith('node()')) return isContextItem || (isCountRight && isOnly(type, 'node'));
  return isCountRight && wanted.startsWith('xs:string') && isOnly(type, 'string', 'node');
}

function writeDeclaration(check: string, position: number, type: string): string {
  const before = Array.from({ length: position }, (_, index) => `<xsl:param name="unused${index}"/>`).join('');
  return `<xsl:function name="${check}">${before}<xsl:param name="value" as="${type}"/><xsl:sequence select="$value"/></xsl:function>`;
}

/** XPath 1.0 converts whatever it is given, so there it checks nothing. */
export function checked(
  name: string,
  args: Argument[],
  params: ReadonlyArray<string | undefined>,
  context: Context,
): Argument[] {
  return args.map((argument, position) => {
    const type = params[position];
    if (type === undefined || context.compatible || surelyFits(argument, type)) return argument;
    if (context.isAtRunTime) {
      const check = { name: localOf(name), params: { value: type.replace('xs:', XS) }, body: '$value' };
      return new Argument(ownCall(check, [`${argument}`], context));
    }
    const check = CHECK + localOf(name);
    context.findings.library.set(`${check}#${position + 1}`, writeDeclaration(check, position, type));
    // The arguments before it are there so that the engine's message counts as the user does.
    return new Argument(`${check}(${'(), '.repeat(position)}${argument})`, undefined, undefined, argument.source);
  });
}
