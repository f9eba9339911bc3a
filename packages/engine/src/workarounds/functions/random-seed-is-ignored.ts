// The engine's random-number-generator() ignores its seed, and gives other numbers each time that it is asked.

import { createHash, randomUUID } from 'node:crypto';
import type { OwnFunction } from '../../rewrite/own-functions.js';
import { ownCall } from '../../rewrite/own-functions.js';
import type { Rule } from '../../rewrite/rule.js';
import { currentHost } from '../../run/host.js';
import type { Box } from '../../run/items.js';
import { boxed, unboxed } from '../../run/items.js';
import type { RuntimeFunctions } from '../../runtime-names.js';
import { runtimeName } from '../../runtime-names.js';
import { FN, XS } from '../../stylesheet/names.js';

/** With no seed, the numbers are the same throughout one transformation. */
const seeds = new WeakMap<object, string>();

const KEY_BYTES = 6;

const digestOf = (state: string): Buffer => createHash('sha256').update(state).digest();
const numberOf = (state: string): number => Number(digestOf(state).readBigUInt64BE() >> 11n) / 2 ** 53;

const runtime = {
  RandomState(seed: string | null) {
    const { ids } = currentHost();
    if (!seeds.has(ids)) seeds.set(ids, randomUUID());
    return digestOf(seed ?? (seeds.get(ids) as string)).toString('hex');
  },
  RandomNumber: numberOf,
  Shuffled(state: string, items: Box) {
    const all = unboxed(items);
    const bytes = createHash('shake256', { outputLength: all.length * KEY_BYTES })
      .update(state)
      .digest();
    const keyed = all.map((item, index) => ({ item, key: bytes.readUIntBE(index * KEY_BYTES, KEY_BYTES) }));
    return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
  },
} satisfies RuntimeFunctions;
const js = runtimeName<typeof runtime>;

const GENERATOR: OwnFunction = {
  name: 'random-number-generator',
  params: { seed: `${XS}anyAtomicType?` },
  as: `map(${XS}string, item())`,
  body: `let $make := function($make, $state) { map {
      'number': ${XS}double(${js('RandomNumber')}($state)),
      'next': function() { $make($make, string(${js('RandomState')}($state))) },
      'permute': function($items as item()*) as item()* { ${js('Shuffled')}($state, ${boxed('$items')}) } } }
    return $make($make, string(${js('RandomState')}($seed ! string(.))))`,
};

export const randomSeedIsIgnored: Rule = {
  name: 'random-seed-is-ignored',
  runtime,
  functions: (name, arity, context) =>
    name === `${FN}random-number-generator` && arity < 2
      ? { call: ([seed = '()']) => ownCall(GENERATOR, [seed], context) }
      : undefined,
};
