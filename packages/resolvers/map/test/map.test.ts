import { mapResolver } from '@resultdoc/resolver-map';
import { deliver, testResolver } from '@resultdoc/testkit';
import { describe, expect, test } from 'vitest';

describe.each([
  ['serialized', 'text'],
  ['tree', 'node'],
  ['raw', 'value'],
])('in the %s form', (form, property) => {
  testResolver(test, () => {
    const resolver = mapResolver({ form });
    return { resolver, read: (path) => resolver.documents.get(path)?.[property].toString() };
  });
});

test('keys a document outside the base by its URI, and its documents can be spread', async () => {
  const resolver = mapResolver();
  await deliver(resolver, [{ href: '../up.xml', text: '<a/>' }]);
  expect({ ...resolver.documents.get('map:/up.xml') }).toMatchObject({
    form: 'serialized',
    text: '<a/>',
    bytes: Buffer.from('<a/>'),
  });
});
