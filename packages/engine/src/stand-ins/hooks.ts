// The hooks of every stand-in and short cut that has any. rewrites.ts lists the stand-ins themselves.
import { HOOK_PREFIX, type Hooks } from '../hook-names.js';
import { hooks as driver } from '../short-cuts/driver/hook.js';
import { hooks as subtrees } from '../short-cuts/subtrees/hook.js';
import { hooks as collections } from './collections/hook.js';
import { hooks as dependencies } from './dependencies/hook.js';
import { hooks as documents } from './documents/hook.js';
import { hooks as dtdFunctions } from './dtd-functions/hook.js';
import { hooks as entityBases } from './entity-bases/hook.js';
import { hooks as generatedIds } from './generated-ids/hook.js';
import { hooks as javaDefaults } from './java-defaults/hook.js';
import { hooks as regularExpressions } from './regular-expressions/hook.js';
import { hooks as resultDocuments } from './result-documents/hook.js';
import { hooks as textResources } from './text-resources/hook.js';
import { hooks as traceFunction } from './trace-function/hook.js';
import { hooks as unescapedText } from './unescaped-text/hook.js';

const LIGHT: Hooks[] = [
  collections,
  dependencies,
  documents,
  driver,
  dtdFunctions,
  entityBases,
  generatedIds,
  javaDefaults,
  regularExpressions,
  resultDocuments,
  subtrees,
  textResources,
  traceFunction,
  unescapedText,
];

/** These are loaded only for a stylesheet that calls one of the hooks that they are listed with. */
const HEAVY: Array<[names: string[], load: () => Promise<{ hooks: Hooks }>]> = [
  [['Collation', 'CollationKey'], () => import('./collations/hook.js')],
  [['Exslt'], () => import('./exslt-functions/hook.js')],
  [['File'], () => import('./expath-file/hook.js')],
  [['Place'], () => import('./time-zones/hook.js')],
  [['Unwound'], () => import('../errors/tracing/hook.js')],
  [['Transform'], () => import('./nested-transform/hook.js')],
];

/** Puts the hooks that a stylesheet may call where the engine looks for them. */
export async function installHooks(called: readonly string[]): Promise<void> {
  // Which hooks the stylesheet of an fn:transform calls is not known yet, and none can load while it runs.
  const needed = HEAVY.filter(([names]) => [...names, 'Transform'].some((name) => called.includes(name)));
  const loaded = await Promise.all(needed.map(async ([, load]) => (await load()).hooks));
  for (const [name, value] of [...LIGHT, ...loaded].flatMap((hooks) => Object.entries(hooks)))
    Object.defineProperty(globalThis, HOOK_PREFIX + name, { value, configurable: true });
}
