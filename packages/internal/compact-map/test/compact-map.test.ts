import { CompactMap } from '@resultdoc/compact-map';
import fc from 'fast-check';
import { expect, test } from 'vitest';

test('CompactMap agrees with Map', () => {
  const key = fc
    .tuple(fc.constantFrom('', 'a/', 'a/b/', '+', '='), fc.string({ unit: 'grapheme', maxLength: 2 }))
    .map((parts) => parts.join(''));
  fc.assert(
    fc.property(
      fc.array(fc.tuple(key, fc.string({ unit: 'grapheme' })), { maxLength: 300, size: 'max' }),
      key,
      (entries, other) => {
        const [compact, map] = [new CompactMap(), new Map(entries)];
        for (const [name, value] of entries) compact.set(name, value);
        expect([...map.keys(), other].map((name) => compact.get(name))).toEqual([...map.values(), map.get(other)]);
      },
    ),
    { numRuns: 50 },
  );
});
