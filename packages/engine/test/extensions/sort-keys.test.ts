import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SortKeys } from '../../dist/extensions/collations/sort-keys.js';

const byNumber = (a, b) => Number(a) - Number(b);
const upTo = (length) => Array.from({ length }, (_, n) => n);

test.each([
  ['at random', fc.sample(fc.integer({ min: 0, max: 4000 }), 6000), 64],
  ['in order, after a late one', [1e9, ...upTo(6000)], 16],
  ['backwards, after an early one', [-1e9, ...upTo(6000).reverse()], 16],
  ['in three interleaved runs', upTo(6000).map((n) => (n % 3) * 1e6 + n), 16],
  ['closing in on one', upTo(600).map((n) => (600 - n) * (n % 2 ? -1 : 1)), 2400],
])('keys have the order of their strings, and stay short, when those come %s', (_, numbers, longest) => {
  const keys = new SortKeys(byNumber);
  const pairs = numbers.map((number) => [number, keys.of(String(number))]).sort(([a], [b]) => a - b);
  const comparisons = (index) =>
    pairs.slice(1).map((pair, at) => Math.sign((pair[index] > pairs[at][index]) - (pair[index] < pairs[at][index])));
  expect(comparisons(1)).toEqual(comparisons(0));
  expect(keys.of(`${numbers[0]}.0`)).toBe(keys.of(String(numbers[0])));
  expect(Math.max(...pairs.map(([, key]) => key.length))).toBeLessThanOrEqual(longest);
});
