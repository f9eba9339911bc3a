import QuickLRU from 'quick-lru';
import { kindOfAtom, typeCodeOf } from '../../run/atoms.js';
import { currentHost, type RuntimeHost } from '../../run/host.js';
import { type Box, isNode, unboxed } from '../../run/items.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import {
  DOCUMENT,
  type EngineAttribute,
  type EngineDocument,
  type EngineNode,
  FRAGMENT,
  type Item,
  TEXT,
} from '../../saxon-types.js';

const KEPT_RESULTS = 5000;
/** Longer arguments are hardly ever the same again. */
const LONGEST_KEY = 400;
const MOST_ITEMS = 8;

interface Call {
  key: string | undefined;
  result: Box | undefined;
  /** The host's count when the call began. */
  effects: number;
}

const resultsByHost = new WeakMap<RuntimeHost, QuickLRU<string, Box>>();
const numbers = new WeakMap<object, number>();
let lastNumber = 0;

function numberOf(thing: object): number {
  if (!numbers.has(thing)) numbers.set(thing, ++lastNumber);
  return numbers.get(thing) as number;
}

/** A variable with content is a new tree each time. If that has only text, the text stands for it. */
function textOfFragment(node: EngineNode): string | undefined {
  const { nodeType, firstChild } = node;
  if ((nodeType !== FRAGMENT && nodeType !== DOCUMENT) || (node as EngineDocument)._saxonDocUri) return undefined;
  if (firstChild && (firstChild.nodeType !== TEXT || firstChild.nextSibling)) return undefined;
  return firstChild?.data ?? '';
}

/** `all` has the items of all the arguments. */
function keyOfItem(item: Item, all: readonly Item[]): string | undefined {
  if (!isNode(item)) return kindOfAtom(item) === 'other' ? undefined : `${typeCodeOf(item)}=${item}`;
  const { parent, name } = item as EngineAttribute;
  if (parent) return `${numberOf(parent)}@${name}`;
  const text = textOfFragment(item as EngineNode);
  // Two arguments may be the same tree, or two with the same text.
  return text === undefined
    ? `${numberOf(item)}`
    : `${all.indexOf(item)} ${(item as EngineDocument)._saxonBaseUri} ${text}`;
}

function keyOf(site: number, args: Item[][]): string | undefined {
  if (args.some(({ length }) => length > MOST_ITEMS)) return undefined;
  const all = args.flat();
  let key = `${site} ${args.map(({ length }) => length)}`;
  for (const item of all) {
    const part = keyOfItem(item, all);
    if (part === undefined || key.length + part.length > LONGEST_KEY) return undefined;
    key += `\0${part}`;
  }
  return key;
}

export const runtime = {
  TemplateCall(site: number, ...args: Box[]): Call {
    const host = currentHost();
    const key = keyOf(site, args.map(unboxed));
    return {
      key,
      result: key === undefined ? undefined : resultsByHost.get(host)?.get(key),
      effects: host.effects ?? 0,
    };
  },
  IsNewCall: ({ result }: Call) => result === undefined,
  /** `made` is what the template has just given, if it has run. */
  TemplateResult({ key, result, effects }: Call, made: Box): Box {
    const host = currentHost();
    if (result) return result;
    if (!resultsByHost.has(host)) resultsByHost.set(host, new QuickLRU({ maxSize: KEPT_RESULTS }));
    if (key !== undefined && effects === (host.effects ?? 0)) resultsByHost.get(host)?.set(key, made);
    return made;
  },
} satisfies RuntimeFunctions;
