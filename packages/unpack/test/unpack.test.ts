// The inputs are made by the real programs.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { zipResolver } from '@resultdoc/resolver-zip';
import { unpacked } from '@resultdoc/unpack';
import { split } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { has } from '#support/programs';
import { cut, inPieces } from '#support/splitting';
import { failure, outputs, records, sheet } from '#support/xslt';

const noise = (n) => createHash('sha512').update(String(n)).digest('base64');
const pack = (command, input) => execFileSync('sh', ['-c', command], { input, maxBuffer: 1 << 28 });

async function unpack(bytes, size = 1e9) {
  const chunks = [];
  for await (const chunk of unpacked(inPieces(bytes, size).stream, 'in')) chunks.push(chunk);
  return Buffer.concat(chunks).toString();
}

describe.each([
  ['gzip', 'gz'],
  ['bzip2', 'bz2'],
  ['xz', 'xz'],
  ['zstd', 'zst'],
])('%s', (program, extension) => {
  const small = records(20, noise);
  const withProgram = test.skipIf(!has(program));

  withProgram('streams that follow one another are all read, however they arrive', async () => {
    const parts = [small, '', 'a'.repeat(3e6), 'end'];
    const bytes = Buffer.concat(parts.map((part) => pack(program, part)));
    for (const size of [1, 13, 1e6]) expect((await unpack(bytes, size)) === parts.join('')).toBe(true);
  });

  withProgram('large inputs can be read at the same time, also while another has stalled', async () => {
    const text = records(40_000, noise);
    const bytes = pack(`${program} -1`, text);
    await unpacked([bytes], 'in').next();
    for (const read of await Promise.all([unpack(bytes, 70_000), unpack(bytes)])) expect(read === text).toBe(true);
  });

  withProgram('a cut anywhere is an error, also in a later stream', async () => {
    const [first, second] = [pack(program, small), pack(program, 'more')];
    const both = Buffer.concat([first, second]);
    const ends = [6, 20, first.length >> 1, first.length - 5, first.length - 1];
    for (let end = first.length + 2; end < both.length; end++) ends.push(end);
    for (const end of ends)
      expect((await failure(unpack(both.subarray(0, end)))).reason).toContain(
        `its ${program} data is damaged or cut off`,
      );
  });

  withProgram('a changed byte never gives another text', async () => {
    const bytes = pack(program, small);
    for (let at = 10; at < bytes.length; at += 11) {
      const changed = Buffer.from(bytes);
      changed[at] ^= 4;
      expect(['RDIN0001', small]).toContain(await unpack(changed).catch(({ code }) => code));
    }
  });

  withProgram('a file is known by its bytes, and a folder has it by its name', async () => {
    const folder = folderWith({
      [`in/a.xml.${extension}`]: pack(program, '<a>1</a>'),
      'in/b.xml': pack(program, '<a>2</a>'),
    });
    expect(await outputs(sheet('<xsl:text>{.}</xsl:text>'), { inputs: `${folder}/in` })).toEqual({
      'a.xml': '1',
      'b.xml': '2',
    });
    expect(Object.keys((await cut(`${folder}/in`, 'a', { name: '{stem()}' })).texts)).toEqual(['a', 'b']);
  });
});

describe.skipIf(!has('zip'))('zip', () => {
  const FILES = {
    'b/two é.xml': '<d><p>2</p></d>',
    'a.xml': records(300, noise),
    'notes.txt': 'x',
    '__MACOSX/._a.xml': 'x',
  };
  function zipped(flags = '', files = FILES) {
    const cwd = folderWith(files);
    execFileSync('sh', ['-c', `zip -qr ${flags} all.zip .`], { cwd });
    return `${cwd}/all.zip`;
  }

  test.each(['', '-0', '-fz'])('it stands for its XML files (%s)', async (flags) => {
    const file = zipped(flags);
    for (const input of [{ path: file, name: 'z' }, inPieces(fs.readFileSync(file), 100, 'z')]) {
      const { texts, report } = await cut([input, '<p/>'], 'p', { name: '{stem()}/{position()}' });
      expect([Object.keys(texts).length, texts['two é/1']]).toEqual([302, '<p>2</p>']);
      expect(report.inputs.map(({ source }) => source)).toEqual(['z/a.xml', 'z/b/two é.xml', 'input-2']);
      expect(report.counts.inputs).toBe(3);
    }
  });

  test('a stylesheet sees each file by its own name', async () =>
    expect(
      await outputs(sheet("<xsl:text>{substring-after(base-uri(), 'all.zip')}</xsl:text>"), { inputs: zipped() }),
    ).toEqual({
      'a.xml': '/a.xml',
      'two é.xml': '/b/two%20%C3%A9.xml',
    }));

  test('a zip that is cut off, damaged, encrypted or without XML is an error', async () => {
    const reasonOf = async (inputs) => (await failure(cut(inputs, 'p'))).reason;
    const bytes = fs.readFileSync(zipped('-0'));
    expect(await reasonOf(bytes.subarray(0, -30))).toMatch(/zip is damaged, cut off/);
    bytes[bytes.indexOf(noise(7).slice(0, 20))] = 0x20;
    expect(await reasonOf(bytes)).toMatch(/a\.xml: the zip is damaged/);
    expect(await reasonOf(zipped('-P secret'))).toMatch(/a\.xml: it is encrypted/);
    expect(await reasonOf(zipped('', { 'a.txt': '' }))).toMatch(/no \*\.xml file in .*all\.zip/);
  });

  test('the name of a file cannot lead out of the archive, to read what lies there', async () => {
    const text = '<!DOCTYPE p [<!ENTITY e SYSTEM "secret.txt">]><p>&e;</p>';
    const bytes = fs.readFileSync(zipped('-D', { 'UP/UP/a.xml': text }), 'latin1').replaceAll('UP/', '../');
    const folder = folderWith({ 'in/all.zip': Buffer.from(bytes, 'latin1'), 'secret.txt': 'secret' });
    expect((await failure(cut(`${folder}/in/all.zip`, 'p'))).code).toMatch(/^RDIN000[14]$/);
  });
});

test('a zip of our own can be read back', async () => {
  const file = `${folderWith()}/all.zip`;
  await split({ inputs: records(3), at: 'p', resolver: zipResolver({ file }) });
  expect(Object.values((await cut(file, 'p')).texts)).toEqual([0, 1, 2].map((n) => `<p id="${n}">${n}</p>`));
});
