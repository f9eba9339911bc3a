// Usage: node bare-engine.js SEF RECORDS. Prints the seconds that SaxonJS takes to load, and to transform that many
// records from a tree that is ready. Nothing is parsed or serialized in that time.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { writeJournal } from './data.js';

const RECORDS_A_CALL = 200;

const [sefFile = '', count] = process.argv.slice(2);
const each = Math.min(RECORDS_A_CALL, Number(count));
const SaxonJS = createRequire(import.meta.url)('saxon-js');
const loadedMs = performance.now();
writeJournal('bare.xml', each);
const options = {
  stylesheetInternal: JSON.parse(fs.readFileSync(sefFile, 'utf8')),
  sourceNode: await SaxonJS.getResource({ file: 'bare.xml', type: 'xml' }),
  baseOutputURI: 'file:///out/',
  destination: 'raw',
  deliverResultDocument: () => ({ destination: 'raw', save() {} }),
};
// The engine turns each option into a string to check it.
options.sourceNode.toString = () => '';

const start = performance.now();
for (let done = 0; done < Number(count); done += each) SaxonJS.transform({ ...options });
console.log((loadedMs + performance.now() - start) / 1000);
