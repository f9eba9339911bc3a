import { expect, test } from 'vitest';
import { inOrder } from '../../dist/rewrite/order.js';
import { RULES } from '../../dist/rules.js';

const namesOf = (rules) => inOrder(rules).map(({ name }) => name);

test('a rule comes after those that it names, and the rest keep their order', () =>
  expect(namesOf([{ name: 'a', after: ['c'] }, { name: 'b' }, { name: 'c', after: ['d'] }, { name: 'd' }])).toEqual([
    'd',
    'c',
    'a',
    'b',
  ]));

test('an order that cannot be kept is refused', () => {
  expect(() => inOrder([{ name: 'a', after: ['gone'] }])).toThrow('gone, which does not exist');
  expect(() =>
    inOrder([
      { name: 'a', after: ['b'] },
      { name: 'b', after: ['a'] },
    ]),
  ).toThrow('a, b, a');
});

test('no two rules have the same name, or the same run-time function', async () => {
  const loaded = await Promise.all(RULES.map(({ lazyRuntime }) => lazyRuntime?.load(RULES)));
  const functions = RULES.flatMap(({ runtime }, index) => Object.keys({ ...runtime, ...loaded[index]?.runtime }));
  for (const names of [RULES.map(({ name }) => name), functions]) expect(names).toEqual([...new Set(names)]);
  for (const { lazyRuntime } of RULES) expect(functions).toEqual(expect.arrayContaining(lazyRuntime?.names ?? []));
});
