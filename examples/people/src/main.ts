import { transform } from 'resultdoc';
import { dedupeResolver } from 'resultdoc/resolver-dedupe';
import { fileResolver } from 'resultdoc/resolver-file';
import { mapResolver } from 'resultdoc/resolver-map';

// People recur across the records. Keep the first of each, as a DOM tree.
const trees = mapResolver({ form: 'tree' });
await transform({
  stylesheet: 'split.xsl',
  inputs: 'records',
  resolver: dedupeResolver(trees, { policy: 'first' }),
  principal: 'discard',
  onMessage: ({ source, text }) => console.log(`${source}: ${text}`),
});

// A tree is an input like any other. Each is written, indented, under the name that it was collected by.
const files = fileResolver({ directory: process.argv[2] ?? 'out' });
const report = await transform({
  stylesheet: 'identity.xsl',
  inputs: [...trees.documents].map(([name, { node }]) => ({ name, node })),
  resolver: files,
  baseOutputUri: (name = '') => new URL(encodeURI(name), files.baseUri),
  serialization: { indent: true },
});
console.log(`${report.documents.length} people and organisations`);
