// The inputs are made by the real programs.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { gzipSync } from 'node:zlib';
import { zipResolver } from '@resultdoc/resolver-zip';
import { unpacked } from '@resultdoc/unpack';
import { split } from 'resultdoc';
import { describe, expect, test } from 'vitest';
import { folderWith } from '#support/folders';
import { CLI, has, run } from '#support/programs';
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

const hex = (digits) => Buffer.from(digits, 'hex');
const reasonFor = async (bytes, size) => (await failure(unpack(bytes, size))).reason;

describe('padding', () => {
  const zeros = (count) => Buffer.alloc(count);

  test.each([1, 7, 512, 1e6])('gzip may end in zeros, and data after them is an error (pieces of %i)', async (size) => {
    const [first, second] = [gzipSync('<a/>'.repeat(size > 7 ? 1e5 : 1)), gzipSync('<b/>')];
    for (const count of [1, 8, 512 - (first.length % 512)]) {
      expect(await unpack(Buffer.concat([second, first, zeros(count)]), size)).toMatch(/^<b\/>(<a\/>)+$/);
      expect(await reasonFor(Buffer.concat([first, zeros(count), second]), size)).toMatch(
        /gzip data is followed by zeros/,
      );
    }
  });

  test('the same holds for a gzip file that is read whole', async () => {
    const padded = Buffer.concat([gzipSync('<a>1</a>'), zeros(9)]);
    const copy = sheet('<xsl:text>{.}</xsl:text>');
    expect(Object.values(await outputs(copy, { inputs: padded }))).toEqual(['1']);
    const error = await failure(outputs(copy, { inputs: Buffer.concat([padded, gzipSync('<b/>')]) }));
    expect(error.reason).toMatch(/gzip data is followed by zeros/);
  });

  test.skipIf(!has('bzip2'))('bzip2 may be padded with zeros or a line end, and with nothing else', async () => {
    const stream = pack('bzip2', 'text');
    for (const padding of [zeros(512), '\n', '\r\n'].map((each) => Buffer.from(each))) {
      expect(await unpack(Buffer.concat([stream, padding]), 5)).toBe('text');
      expect(await unpack(Buffer.concat([stream, padding, stream]))).toBe('texttext');
    }
    expect(await reasonFor(Buffer.concat([stream, zeros(3), Buffer.from('more data')]))).toContain('damaged');
  });
});

describe.skipIf(!has('xz'))('kinds of xz', () => {
  const text = records(3000, noise);

  test.each(['-C sha256', '-C crc32', '-C none', '-T2 --block-size=50000 -C sha256', '--lzma2=preset=0,dict=96MiB'])(
    'xz %s is read',
    async (flags) => {
      const bytes = pack(`xz ${flags}`, text);
      expect((await unpack(Buffer.concat([bytes, Buffer.alloc(8), bytes]), 999)) === text + text).toBe(true);
    },
  );

  test('data that does not compress is read, and its SHA-256 is verified', async () => {
    const random = Buffer.concat(Array.from({ length: 2000 }, (_, n) => Buffer.from(noise(n), 'base64')));
    const bytes = pack('xz -C sha256', random);
    expect((await unpack(bytes)) === random.toString()).toBe(true);
    bytes[1000] ^= 1;
    expect(await reasonFor(bytes)).toContain('damaged');
  });

  test.each(['x86', 'delta'])('the filter %s is named as not supported', async (filter) =>
    expect(await reasonFor(pack(`xz --${filter} --lzma2`, text))).toContain(
      `the filter ${filter}, which is not supported`,
    ),
  );

  test('so is data that really reaches back more than 64 MB', async () => {
    const far = Buffer.concat([Buffer.from(text), Buffer.alloc(65 << 20), Buffer.from(text)]);
    expect(await reasonFor(pack('xz --lzma2=preset=0,dict=96MiB,mf=hc4', far))).toContain('more than 64 MB');
  });
});

describe('zstd', () => {
  /** One raw block, in a frame with a window of 128 MB unless another is given. */
  function frame(text, window = '88') {
    const header = Buffer.alloc(3);
    header.writeUIntLE((text.length << 3) | 1, 0, 3);
    return Buffer.concat([hex(`28b52ffd00${window}`), header, Buffer.from(text)]);
  }

  test('inputs that fail leave no decoder behind', async () => {
    const illFormed = frame('<d>& <p/></d>');
    const damaged = Buffer.concat([frame('<d>').fill(0x18, 6, 7), hex('ffffffffffff')]);
    const inputs = [...Array(20).fill(illFormed), ...Array(20).fill(damaged), frame('<p>sound</p>')];
    const { texts, report } = await cut(inputs, 'p', { keepGoing: true });
    expect([Object.values(texts), report.counts.errors]).toEqual([['<p>sound</p>'], 40]);
  });

  test('a window that is too large is not called damage', async () =>
    expect(await reasonFor(frame('<p/>', '90'))).toMatch(/window of more than 128 MB, which is not supported/));
});

test.skipIf(!has('xz') || !has('zstd')).each([
  ['in.xz', () => pack('xz', '<p/>')],
  ['in.zst', () => pack('zstd', '<p/>')],
  ['in.xml', () => '<!DOCTYPE p [<!ENTITY e "x">]><p>&e;</p>'],
])('with too little address space, %s gets advice that works', async (name, content) => {
  const cwd = folderWith({ [name]: content() });
  const args = [
    '-c',
    'ulimit -v 8000000; exec "$@"',
    'sh',
    process.execPath,
    CLI,
    'split',
    name,
    '--at',
    'p',
    '-o',
    'out',
  ];
  const { stderr, status } = await run('sh', args, { cwd });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^error RDRN0002: .*not enough memory.*NODE_OPTIONS=--disable-wasm-trap-handler.*\n.*\n$/);
  expect((await run('sh', args, { cwd, env: { NODE_OPTIONS: '--disable-wasm-trap-handler' } })).status).toBe(0);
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

  test('it gives the same kinds of file as a tar', async () => {
    const { texts } = await cut(zipped('', { 'a.nxml': '<p/>', 'b.rdf': '<p/>', 'c.txt': '<p/>' }), 'p', {
      name: '{stem()}',
    });
    expect(Object.keys(texts)).toEqual(['a', 'b']);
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
    expect(await reasonOf(zipped('', { 'a.txt': '' }))).toMatch(/no \*\.xml, .* file in .*all\.zip/);
  });

  test('names that begin with a slash are read as if they did not', async () => {
    const bytes = fs.readFileSync(zipped('', { 'Q/a.xml': '<p>1</p>' }), 'latin1').replaceAll('Q/', '//');
    const { texts, report } = await cut({ name: 'z', bytes: Buffer.from(bytes, 'latin1') }, 'p');
    expect([texts, report.inputs[0].source]).toEqual([{ '1.xml': '<p>1</p>' }, 'z/a.xml']);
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
