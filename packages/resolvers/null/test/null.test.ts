import { nullResolver } from '@resultdoc/resolver-null';
import { deliver, testResolver } from '@resultdoc/testkit';
import { expect, test } from 'vitest';

testResolver(test, () => ({ resolver: nullResolver() }));

test('does not claim to have written anything', async () => {
  expect((await deliver(nullResolver(), [{ href: 'a', text: '<a/>' }])).counts).toMatchObject({
    written: 0,
    skipped: 1,
  });
});
