// The hooks of every stand-in and short cut that has any. rewrites.ts lists the stand-ins themselves.

import { hooks as atTheCall } from '../errors/at-the-call.js';
import { HOOK_PREFIX, type Hooks } from '../hook-names.js';
import { hooks as descendants } from '../short-cuts/descendants/hook.js';
import { hooks as driver } from '../short-cuts/driver/hook.js';
import { hooks as subtrees } from '../short-cuts/subtrees/hook.js';
import { hooks as assertions } from './assertions/hook.js';
import { hooks as clock } from './clock/hook.js';
import { hooks as collections } from './collections/hook.js';
import { hooks as copiedEntities } from './copied-entities/hook.js';
import { hooks as dependencies } from './dependencies/hook.js';
import { hooks as documents } from './documents/hook.js';
import { hooks as dtdFunctions } from './dtd-functions/hook.js';
import { hooks as entityBases } from './entity-bases/hook.js';
import { hooks as environment } from './environment/hook.js';
import { hooks as floats } from './floats/hook.js';
import { hooks as generatedIds } from './generated-ids/hook.js';
import { hooks as groupOrder } from './group-order/hook.js';
import { hooks as javaDefaults } from './java-defaults/hook.js';
import { hooks as logarithms } from './logarithms/hook.js';
import { hooks as movedBases } from './moved-bases/hook.js';
import { hooks as parsedXml } from './parsed-xml/hook.js';
import { hooks as regularExpressions } from './regular-expressions/hook.js';
import { hooks as resolvedUris } from './resolved-uris/hook.js';
import { hooks as resultDocuments } from './result-documents/hook.js';
import { hooks as textResources } from './text-resources/hook.js';
import { hooks as traceFunction } from './trace-function/hook.js';
import { hooks as unescapedText } from './unescaped-text/hook.js';

const LIGHT: Hooks[] = [
  assertions,
  atTheCall,
  clock,
  collections,
  dependencies,
  descendants,
  documents,
  driver,
  dtdFunctions,
  entityBases,
  environment,
  generatedIds,
  groupOrder,
  javaDefaults,
  copiedEntities,
  floats,
  logarithms,
  movedBases,
  parsedXml,
  resolvedUris,
  regularExpressions,
  resultDocuments,
  subtrees,
  textResources,
  traceFunction,
  unescapedText,
];

const RECORD_HOOKS = ['CheckComplete', 'RecordPosition', 'RecordNumbers', 'IsUnasked', 'CheckedXPath'];

/** These are loaded only for a stylesheet that calls one of the hooks that they are listed with. */
const HEAVY: Array<[names: string[], load: () => Promise<{ hooks: Hooks }>]> = [
  [['Collation', 'CollationKey'], () => import('./collations/hook.js')],
  [RECORD_HOOKS, () => import('../records/hook.js')],
  [['Count'], () => import('../short-cuts/counting/hook.js')],
  [['Evaluate'], () => import('./evaluated-xpath/hook.js')],
  [['AnalyzeString', 'Replace'], () => import('./regex-groups/hook.js')],
  [['Exslt'], () => import('./exslt-functions/hook.js')],
  [['File', 'FileOfAuthor'], () => import('./expath-file/hook.js')],
  [['Divide'], () => import('./division/hook.js')],
  [['FormatDate', 'Place'], () => import('./format-date/hook.js')],
  [['FormatInteger'], () => import('./format-integer/hook.js')],
  [['FormatNumber'], () => import('./format-number/hook.js')],
  [['Milliseconds'], () => import('./milliseconds/hook.js')],
  [['Numbering'], () => import('./numbering/hook.js')],
  [['Round'], () => import('./rounding/hook.js')],
  [['Unwound'], () => import('../errors/tracing/hook.js')],
  [['Transform'], () => import('./nested-transform/hook.js')],
];

function install(hooks: Hooks): void {
  for (const [name, value] of Object.entries(hooks))
    Object.defineProperty(globalThis, HOOK_PREFIX + name, { value, configurable: true });
}

/** Whose hooks are in place. A program may have two copies of resultdoc, which then take turns. */
const OWNER = Symbol.for('resultdoc.hooks');
const loaded = new Map<unknown, Hooks>();

/** Puts the hooks that have been installed back, if another copy has had its turn since. */
export function reclaimHooks(): void {
  if (Reflect.get(globalThis, OWNER) === loaded) return;
  Object.defineProperty(globalThis, OWNER, { value: loaded, configurable: true });
  for (const hooks of [...LIGHT, ...loaded.values()]) install(hooks);
}

/** Puts the hooks that a stylesheet may call where the engine looks for them. */
export async function installHooks(called: readonly string[]): Promise<void> {
  // Which hooks fn:transform or xsl:evaluate will call is not known yet, and none can load while they run.
  const mayCallAny = called.includes('Transform') || called.includes('Evaluate');
  for (const [names, load] of HEAVY) {
    if (loaded.has(load) || !(mayCallAny || names.some((name) => called.includes(name)))) continue;
    loaded.set(load, (await load()).hooks);
    Reflect.deleteProperty(globalThis, OWNER);
  }
  reclaimHooks();
}
