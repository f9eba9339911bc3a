// Functions of ours, written in XPath. Each is compiled once with a stylesheet that calls it, so a call costs the compiler no
// more than the one that it replaces.
import type { runtime } from '../errors/at-the-call.js';
import { OWN_FUNCTION, runtimeName } from '../runtime-names.js';
import { ERR, XS } from '../stylesheet/names.js';
import { isOnly } from '../stylesheet/types.js';
import { Argument } from './argument.js';
import { call, failure } from './calls.js';
import { converted } from './conversions.js';
import { inAttribute } from './library-module.js';
import type { Context } from './rule.js';

/** It uses no prefix, as its text may have to stand in an expression of the user's. */
export interface OwnFunction {
  /** An error about an argument shows this name, so it is that of the real function, if there is one. */
  name: string;
  /** The type of each parameter, by its name. */
  params: Record<string, string>;
  as?: string;
  body: string;
  /** Saves it the xsl:try that moves an error to the line of its call. */
  cannotFail?: true;
  /** What it gives if its body fails. It cannot then serve in XPath that is rewritten while a stylesheet runs. */
  onError?: string;
}

const FAIL = `${runtimeName<typeof runtime>('Fail')}(local-name-from-QName($${ERR}code), string($${ERR}description))`;

function writeDeclaration({ name, params, as = 'item()*', body, cannotFail, onError = FAIL }: OwnFunction): string {
  const declared = Object.entries(params).map(([param, type]) => `<xsl:param name="${param}" as="${type}"/>`);
  const select = `select="${inAttribute(body)}"`;
  const result = cannotFail
    ? `<xsl:sequence ${select}/>`
    : `<xsl:try ${select}><xsl:catch select="${onError}"/></xsl:try>`;
  return `<xsl:function name="${OWN_FUNCTION}${name}" as="${as}">${declared.join('')}${result}</xsl:function>`;
}

/**
 * The engine does not check that an inline function gets the item that it needs. And it takes any number that one is
 * declared to give for a decimal.
 */
function writeLambda({ name, params, as = 'item()*', body }: OwnFunction): string {
  const result = as.replace(`${XS}numeric`, `${XS}anyAtomicType`);
  const declared = Object.entries(params).map(([param, type]) => `$${param} as ${type}`);
  const needed = Object.keys(params).filter((param) => !/[?*]$/.test(params[param] as string));
  const isGiven = ['true()', ...needed.map((param) => `exists($${param})`)].join(' and ');
  return `(function(${declared.join(', ')}) as ${result} { if (${isGiven}) then (${body}) else ${failure('XPTY0004', `An argument of ${name}() is empty`)} })`;
}

const asNumbersFor = (name: string): OwnFunction => ({
  name: `numbers-for-${name}`,
  params: { values: `${XS}anyAtomicType*` },
  body: `$values ! (if (. instance of ${XS}numeric) then . else if (. instance of ${XS}untypedAtomic) then ${XS}double(.)
    else ${failure('XPTY0004', `${name} needs a number, and is given a value of another type`)})`,
});

/**
 * Where any number will do, the standard makes a double of untyped text, and refuses a string. The engine casts both to
 * decimals.
 */
function passed(argument: Argument, type: string, { name }: OwnFunction, context: Context): string {
  if (context.compatible) return converted(argument, type);
  if (!type.startsWith(`${XS}numeric`) || isOnly(argument.type, 'number')) return `${argument}`;
  return isOnly(argument.type, 'node')
    ? `${XS}double(${argument})`
    : ownCall(asNumbersFor(name), [`${argument}`], context);
}

/** An `Argument` is the user's, and is converted to the type of its parameter. A string is XPath of ours. */
export function ownCall(definition: OwnFunction, args: ReadonlyArray<Argument | string>, context: Context): string {
  const types = Object.values(definition.params);
  const given = args.map((each, index) =>
    each instanceof Argument ? passed(each, types[index] ?? '', definition, context) : each,
  );
  if (context.isAtRunTime) return call(writeLambda(definition), given);
  const name = OWN_FUNCTION + definition.name;
  const { library } = context.findings;
  const key = `${name}#${types.length}`;
  if (!library.has(key)) library.set(key, writeDeclaration(definition));
  return call(name, given);
}
