import fs from 'node:fs';
import { expect, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { cli, has, ROOT, run } from '#support/programs';

async function example(name) {
  const out = folderWith();
  const { status, stdout, stderr } = await run(process.execPath, ['dist/main.js', out], {
    cwd: `${ROOT}examples/${name}`,
  });
  expect([status, stderr]).toEqual([0, '']);
  return { out, stdout, files: filesIn(out) };
}

test('schema', async () => {
  const { files, stdout } = await example('schema');
  expect(Object.keys(files)).toEqual([
    'schema_element_Order.xsd',
    'schema_element_Warehouse.xsd',
    'schema_types.xsd',
    'self-contained/Order.xsd',
    'self-contained/Warehouse.xsd',
  ]);
  expect(stdout).toContain(files['schema_element_Warehouse.xsd']);
  expect(files['self-contained/Warehouse.xsd']).not.toContain('Sku');
});

test('people', async () => {
  const { files, stdout } = await example('people');
  expect(Object.keys(files)).toEqual([
    'organisation/royal-society.xml',
    'person/babbage.xml',
    'person/herschel.xml',
    'person/lovelace.xml',
  ]);
  expect(files['person/babbage.xml']).toContain('\n   <name>Charles Babbage</name>\n');
  expect(stdout).toContain('records/herschel.xml: found person babbage');
});

test('mail, from the library and as a plugin of the command', async () => {
  const { files } = await example('mail');
  expect(files['2.eml']).toMatch(/To: billing@example\.org\s+Subject: Invoice 1002.*filename=document\.xml/s);
  expect(Buffer.from(/\n\r?\n(PD94[^-]*)/.exec(files['2.eml'])[1], 'base64').toString()).toContain('75.50');
  const outbox = folderWith();
  await cli(`${ROOT}examples/mail`, [
    'transform',
    'send.xsl',
    'invoices.xml',
    '-k',
    '--resolver',
    './dist/mail-plugin.js',
    '--resolver-option',
    `outbox=${outbox}`,
  ]);
  expect(namesIn(outbox)).toEqual(['1.eml', '2.eml']);
});

test('book', async () => {
  const { files, out } = await example('book');
  expect(JSON.parse(files['index.json']).map(({ href }) => href)).toEqual(['leaves.html', 'water.html', 'time.html']);
  expect(files['time.html']).toContain('<a href="water.html" rel="prev">');
  expect(fs.readFileSync(`${out}/water.html`, 'latin1')).toMatch(/charset=windows-1252.*80 \xb0C \x96.*&#x7dd1;/s);
});

test.skipIf(!has('epubcheck'))('epub, which epubcheck accepts, and which the command gives byte for byte', async () => {
  const { out } = await example('epub');
  // Debian's epubcheck is a link to the jar.
  const checked = await run('sh', [
    '-c',
    'epubcheck "$1" || java -jar "$(command -v epubcheck)" "$1"',
    'sh',
    `${out}/book.epub`,
  ]);
  expect(checked.stdout).toContain('No errors or warnings');
  await cli(`${ROOT}examples/epub`, ['transform', 'epub.xsl', '../book/book.xml', '-o', `${out}/again.epub`]);
  expect(fs.readFileSync(`${out}/again.epub`)).toEqual(fs.readFileSync(`${out}/book.epub`));
});

test('publish', async () => {
  expect((await example('publish')).stdout.match(/PUT \S+/g).sort()).toEqual(
    ['leaves', 'time', 'water'].map((id) => `PUT /chapters/${id}.xml`),
  );
});

test('pipeline', async () => {
  const source = `${ROOT}examples/pipeline`;
  const folder = folderWith();
  for (const name of fs.readdirSync(source))
    if (name !== 'out') fs.cpSync(`${source}/${name}`, `${folder}/${name}`, { recursive: true });
  expect((await cli(folder, 'transform orders.xsl orders.xml')).stderr).toContain('4 documents written, 2 skipped');
  expect(filesIn(folder, 'out')).toEqual({
    'orders/1.xml': expect.stringMatching(/<order id="1" total="20.00"\/>$/),
    'orders/2.xml': expect.any(String),
    'receipts.zip': expect.stringContaining('Paid: 7.50 EUR'),
  });
});
