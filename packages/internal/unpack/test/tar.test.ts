// The archives are made by the system's tar.
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { project } from '#support/building';
import { folderWith } from '#support/folders';
import { has, run } from '#support/programs';
import { cut, inPieces } from '#support/splitting';
import { failure, outputs, PER_RECORD } from '#support/xslt';

const LONG = `${'deep/'.repeat(30)}größe.xml`;
const doc = (id, more = '') => `<d><p id="${id}"/>${more}</d>`;
const FILES = {
  'b.xml': doc('b', ' '.repeat(200_000)),
  'a.nxml': doc('a'),
  'readme.txt': 'x',
  '._a.xml': '\0',
  'c.rdf': doc('c'),
  'z.xml.gz': gzipSync(doc('z')),
  [LONG]: doc('long'),
};

async function tarOf(files, flags = [], folder = folderWith(files)) {
  const { status, stderr } = await run('tar', [...flags, '-cf', 'all.tar', ...Object.keys(files)], { cwd: folder });
  expect(status, stderr).toBe(0);
  return `${folder}/all.tar`;
}
const idsIn = async (inputs, options) =>
  Object.keys((await cut(inputs, 'p', { name: '{@id}', ...options })).texts).join(' ');

test.for(['--format=gnu', '--format=pax', '--gzip', '--bzip2', '--xz', '--zstd'])(
  '%s, from a file, bytes and a stream',
  async (flag, { skip }) => {
    skip(!flag.includes('=') && !has(flag.slice(2)));
    const file = await tarOf(FILES, [flag]);
    for (const inputs of [file, fs.readFileSync(file), inPieces(fs.readFileSync(file), 97)])
      expect(await idsIn(inputs)).toBe('b a c z long');
    expect(Object.keys(await outputs(PER_RECORD, { inputs: file })).join(' ')).toBe('b.xml a.xml c.xml z.xml long.xml');
  },
);

test('the oldest format, and two tars in a row', async () => {
  const [one, two] = [await tarOf({ 'a.xml': doc('a') }, ['--format=v7']), await tarOf({ 'b.xml': doc('b') })];
  const both = Buffer.concat([one, two].map((file) => fs.readFileSync(file)));
  for (const inputs of [both, inPieces(both, 1000)]) expect(await idsIn(inputs)).toBe('a b');
});

test('its files are reported in its place, and one that fails does not harm the next', async () => {
  const bad = gzipSync(`<d></x>${Math.PI.toString().repeat(100_000)}`);
  const inputs = [
    doc('0'),
    { name: 't.tar', bytes: fs.readFileSync(await tarOf({ 'a.xml.gz': bad, 'e.xml': '', 'b.xml': doc('b') })) },
    doc('9'),
  ];
  const { report } = await cut(inputs, 'p', { keepGoing: true });
  expect(report.inputs.map(({ source, status }) => `${source} ${status}`)).toEqual([
    'input-1 done',
    't.tar/a.xml.gz failed',
    't.tar/e.xml failed',
    't.tar/b.xml done',
    'input-3 done',
  ]);
});

test.each([
  ['in a file', (bytes) => bytes.subarray(0, 1540)],
  ['in a header', (bytes) => bytes.subarray(0, 1100)],
  ['between two files', (bytes) => bytes.subarray(0, 1024)],
  ['by a wrong header', (bytes) => bytes.fill('x', 1024, 1030)],
])('one that is broken off %s is an error', async (_, damage) => {
  const bytes = damage(fs.readFileSync(await tarOf({ 'a.xml': doc('a'), 'b.xml': doc('b') })));
  expect((await failure(idsIn(bytes))).reason).toMatch(/the tar is damaged or cut off/);
  expect((await failure(outputs(PER_RECORD, { inputs: bytes }))).reason).toMatch(/the tar is damaged or cut off/);
});

test('a link to XML is an error, and so is a tar with no XML', async () => {
  const folder = folderWith({ 'a.xml': doc('a') });
  fs.symlinkSync('/etc/hostname', `${folder}/link.xml`);
  const { texts, report } = await cut(await tarOf({ 'link.xml': '', 'a.xml': '' }, [], folder), 'p', {
    keepGoing: true,
  });
  expect([Object.keys(texts), report.errors[0].reason]).toEqual([
    ['1.xml'],
    expect.stringMatching(/link.xml: it is a link/),
  ]);
  expect((await failure(idsIn(await tarOf({ 'a.txt': '' })))).reason).toMatch(/There is no \*.xml/);
});

test.each(['gnu', 'pax'])('a sparse file in the format %s is passed over, however long its map is', async (format) => {
  const folder = folderWith({ 'a.xml': doc('a'), 'b.xml': doc('b') });
  const disk = fs.openSync(`${folder}/disk.img`, 'w');
  for (let island = 0; island < 60; island++) fs.writeSync(disk, 'data', island * 65_536);
  fs.closeSync(disk);
  const file = await tarOf({ 'a.xml': '', 'disk.img': '', 'b.xml': '' }, ['--sparse', `--format=${format}`], folder);
  expect(fs.statSync(file).size).toBeLessThan(1_000_000);
  expect([await idsIn(file), await idsIn(inPieces(fs.readFileSync(file), 700))]).toEqual(['a b', 'a b']);
});

test('a DTD that lies in the archive is not passed over unasked', async () => {
  const file = await tarOf({
    'dtd/d.dtd': '<!ATTLIST p id CDATA "x">',
    'a.xml': `<!DOCTYPE d SYSTEM "dtd/d.dtd">${doc('a')}`,
  });
  for (const run of [idsIn(file), outputs(PER_RECORD, { inputs: file })].map(failure))
    expect(await run).toMatchObject({
      code: 'RDIN0004',
      reason: expect.stringContaining('d.dtd cannot be read inside'),
    });
  expect(await idsIn(file, { ignoreDtd: true })).toBe('a');
});

test('a name cannot lead out of the output', async () => {
  const file = await tarOf({ 'a.xml': doc('a') }, ['--absolute-names', '--transform=s,^,/../../x/,']);
  expect(await idsIn(file, { keepFolders: true })).toBe('x/a');
});

test('a build skips the files of one that has not changed', async () => {
  const inputs = await tarOf({ 'a.xml': doc('a'), 'b.xml': doc('b') }, ['--gzip']);
  const site = project({ 't.xsl': PER_RECORD }, { inputs });
  expect([(await site.build()).ran.length, (await site.build()).ran.length]).toEqual([2, 0]);
  fs.copyFileSync(await tarOf({ 'a.xml': doc('c') }), inputs);
  await site.build();
  expect(Object.keys(site.out())).toEqual(['c.xml']);
});
