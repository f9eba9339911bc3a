import { compile, transform } from 'resultdoc';
import { fileResolver } from 'resultdoc/resolver-file';
import { mapResolver } from 'resultdoc/resolver-map';
import { splitXsd } from 'resultdoc/xsd';

const directory = process.argv[2] ?? 'out';
const stylesheet = await compile('split.xsl');

// The stylesheet does not know where its results go: first to files, then to memory.
const report = await transform({ stylesheet, inputs: 'shop.xsd', resolver: fileResolver({ directory }) });
for (const { path, status } of report.documents) console.log(`${status}: ${path}`);

const results = mapResolver();
await transform({ stylesheet, inputs: 'shop.xsd', resolver: results });
console.log(results.documents.get('schema_element_Warehouse.xsd')?.text);

// With no stylesheet, each schema gets exactly the types that its element needs.
await splitXsd({ schema: 'shop.xsd', resolver: fileResolver({ directory: `${directory}/self-contained` }) });
