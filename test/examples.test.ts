import fs from 'node:fs';
import http from 'node:http';
import { createRequire } from 'node:module';
import { testResolver } from '@resultdoc/testkit';
import { describe, expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith, namesIn } from '#support/folders';
import { cli, has, ROOT, run, start, until } from '#support/programs';
import sqlitePlugin from '../examples/sqlite/dist/sqlite-plugin.js';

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

describe('sqlite', () => {
  const { Database } = createRequire(`${ROOT}examples/sqlite/`)('node-sqlite3-wasm');
  function read(file, path) {
    const database = new Database(file);
    const hasTable = database.get("SELECT 1 FROM sqlite_master WHERE name = 'results'");
    const body = hasTable && database.get('SELECT body FROM results WHERE path = ?', path)?.body;
    database.close();
    return body ? Buffer.from(body).toString() : undefined;
  }

  testResolver(test, () => {
    const file = `${folderWith()}/a.db`;
    return { resolver: sqlitePlugin({ file }), read: (path) => read(file, path) };
  });

  test('stores stamped pages, and follows --if-exists as a plugin of the command', async () => {
    const { out, stdout } = await example('sqlite');
    expect(stdout).toContain('water.html text/html; charset=windows-1252');
    const again = (policy) =>
      cli(`${ROOT}examples/book`, [
        ...`transform pages.xsl book.xml --resolver ../sqlite/dist/sqlite-plugin.js --if-exists ${policy} --resolver-option`.split(
          ' ',
        ),
        `file=${out}/book.db`,
      ]);
    expect((await again('skip')).stderr).toContain('4 skipped');
    expect(await again('fail')).toMatchObject({ status: 1, stderr: expect.stringContaining('exists already') });
    expect(read(`${out}/book.db`, 'time.html')).toMatch(/<!-- stored -->$/);
  });
});

test('server, which answers while a slow request runs out of time', async () => {
  const server = start(process.execPath, ['dist/main.js'], {
    cwd: `${ROOT}examples/server`,
    env: { PORT: '0', TIME_LIMIT_MS: '8000' },
  });
  onTestFinished(() => server.child.kill() && server.done);
  await until(() => server.output.stdout.includes('\n'));
  const [address] = /http:\S+/.exec(server.output.stdout);
  async function post(path, body) {
    const response = await fetch(address + path, { method: 'POST', body });
    return `${response.status} ${await response.text()}`;
  }
  const order = (sku, count) => `<order><line sku="${sku}" price="4.5" count="${count}"/></order>`;

  const slow = post('/', `<order>${'<line sku="tea" price="1" count="500000"/>'.repeat(100)}</order>`);
  expect(await post('/', order('tea', 2))).toBe('200 <p>Total: €9.00</p>');
  expect(await post('/all', order('tea', 1))).toContain('"labels/1.txt":"Green tea (1 of 1)\\n"');
  expect(await post('/', order('cake', 1))).toMatch(/^400 RDRN0005.*no product "cake"/);
  expect(await post('/', 'order.xsl')).toMatch(/^400 SXXP0003/);
  expect(await post('/', '')).toMatch(/^400 SXXP0003/);
  expect(await post('/', '<!DOCTYPE order [<!ENTITY x SYSTEM "order.xsl">]><order>&x;</order>')).toMatch(
    /^400 RDIN0004/,
  );
  // Both requests are sent on one connection, unless the server ends it.
  const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
  const send = (body) =>
    new Promise((resolve) => {
      const request = http.request(address, { method: 'POST', agent }, (response) => resolve(response.resume()));
      request.on('error', resolve).end(body);
    });
  const refused = await send(`<order>${' '.repeat(1_500_000)}</order>`);
  expect([refused.statusCode, refused.headers.connection]).toEqual([400, 'close']);
  expect((await send(order('tea', 1))).statusCode).toBe(200);
  agent.destroy();
  expect(await slow).toMatch(/^504/);
  expect(await post('/', order('tea', 1))).toMatch(/^200/);
});
