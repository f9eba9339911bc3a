import { transform } from 'resultdoc';
import { fileResolver } from 'resultdoc/resolver-file';

const directory = process.argv[2] ?? 'out';
await transform({
  stylesheet: 'pages.xsl',
  inputs: 'book.xml',
  params: { pretty: true },
  resolver: fileResolver({ directory }),
  onDocument: ({ path, status }) => console.log(`${status}: ${directory}/${path}`),
});
