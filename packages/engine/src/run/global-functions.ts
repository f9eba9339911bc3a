// Puts the user's functions where the engine looks for js:name(), for the length of a transformation.
import { invalidOption, ResultDocError } from '@resultdoc/core';
import type { Compiled } from '../compiled.js';
import { insideEngine } from '../errors/inside-engine.js';
import type { RuntimeFunction } from '../runtime-names.js';
import { nameOfGlobal, servedGlobal } from '../runtime-names.js';
import { evaluate, saxon } from '../saxon.js';
import type { Returned, UserFunctions } from '../user-functions.js';

/** A node becomes its string value, a map an object, and a date or the like its text. */
function toArgument(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value ?? null;
  if (Array.isArray(value)) return value.map(toArgument);
  const xpath = 'if ($value instance of node()) then string($value) else $value';
  const converted = saxon().XPath.evaluate(xpath, null, { params: { value } });
  if (typeof converted !== 'object' || converted === null || Array.isArray(converted)) return toArgument(converted);
  if (converted instanceof saxon().XdmAtomicValue) return String(converted);
  return Object.fromEntries(Object.entries(converted).map(([key, member]) => [key, toArgument(member)]));
}

/** The same types as parameters have. */
function toItems(value: Returned): unknown[] {
  if (value === null) return [];
  if (Array.isArray(value)) return value.flatMap(toItems);
  if (typeof value === 'bigint' || Number.isSafeInteger(value)) return [saxon().atom(String(value), 'integer')];
  if (value instanceof Date) return [saxon().atom(value.toISOString(), 'dateTime')];
  return typeof value === 'object' ? evaluate('parse-json($json)', value) : [value];
}

function runtimeName(name: string, { call }: UserFunctions): RuntimeFunction {
  return (...args: unknown[]) =>
    insideEngine(() => {
      const outcome = call(name, args.map(toArgument));
      if ('fault' in outcome) throw new ResultDocError('RDRN0005', outcome.fault);
      return toItems(outcome.value);
    });
}

function missing(name: string): RuntimeFunction {
  return () =>
    insideEngine(() => {
      throw new ResultDocError('XTDE1425', `There is no JavaScript function ${name}. Give it with \`functions\``);
    });
}

/** Gives a function that runs its argument with the functions in place. */
export function globalFunctions(compiled: Compiled, functions: UserFunctions | undefined): <T>(action: () => T) => T {
  const called = compiled.contents.globals;
  const taken = functions?.names.find((name) => name in globalThis && called.includes(name));
  if (taken) throw invalidOption(`JavaScript has a global named ${taken} already. Give your function another name`);
  const runtime = new Map(called.map((name) => [name, missing(nameOfGlobal(name))]));
  if (functions) for (const name of functions.names) runtime.set(servedGlobal(name), runtimeName(name, functions));

  return (action) => {
    const added = [...runtime].filter(([name]) => !(name in globalThis));
    for (const [name, value] of added) Object.defineProperty(globalThis, name, { value, configurable: true });
    try {
      return action();
    } finally {
      for (const [name] of added) Reflect.deleteProperty(globalThis, name);
    }
  };
}
