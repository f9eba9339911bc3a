import { route, transform } from 'resultdoc';
import { fileResolver } from 'resultdoc/resolver-file';
import mailPlugin from './mail-plugin.js';

const directory = process.argv[2] ?? 'out';
const resolver = route([{ scheme: 'mailto', to: mailPlugin({ outbox: directory }) }], fileResolver({ directory }));

const report = await transform({ stylesheet: 'send.xsl', inputs: 'invoices.xml', resolver });
for (const { uri, path } of report.documents) console.log(path ?? uri);
