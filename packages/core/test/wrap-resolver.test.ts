import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { createDocument, route, tee, wrapResolver } from '@resultdoc/core';
import { fileResolver } from '@resultdoc/resolver-file';
import { mapResolver } from '@resultdoc/resolver-map';
import { compile, transform } from 'resultdoc';
import { beforeAll, describe, expect, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { failure, outputs, PER_RECORD, records, result, sheet, textsOf } from '#support/xslt';

let perRecord;
let latin1;
beforeAll(async () => {
  perRecord = await compile(PER_RECORD);
  const page = '<html><head><title>é</title></head><body><br/><p/><script>a &lt; b</script></body></html>';
  latin1 = await compile(
    sheet(
      result('a.xml', '<x>é</x>', 'encoding="ISO-8859-1"') +
        result('a.html', page, 'encoding="ISO-8859-1" indent="no"') +
        result('a.txt', 'é', 'encoding="ISO-8859-1" method="text"'),
    ),
  );
});

async function wrapped(wrap, options, inputs = records(2)) {
  const map = mapResolver();
  const report = await transform({ stylesheet: perRecord, inputs, resolver: wrapResolver(map, wrap, options) });
  return { texts: textsOf(map), fates: report.documents.map(({ path, status }) => `${path} ${status}`) };
}

const stamp = (given) => ({ ...given, document: createDocument({ text: `${given.document.text}<!--ü-->` }) });

describe('a wrapper', () => {
  test.each([
    ['by href', (given) => ({ ...given, href: `a%20b/${given.href}` }), 'a b/0.xml'],
    ['by path, which is not decoded', (given) => ({ ...given, path: `c:100%20#${given.path}` }), 'c:100%20#0.xml'],
    ['by URI', (given) => ({ ...given, uri: new URL(`%61/${given.path}`, given.uri) }), 'a/0.xml'],
  ])('renames %s', async (_, wrap, name) =>
    expect(await wrapped(wrap, {}, records(1))).toEqual({
      texts: { [name]: '<p id="0">0</p>' },
      fates: [`${name} written`],
    }),
  );

  test('drops and adds, in order, however long its function takes', async () => {
    const { texts, fates } = await wrapped(
      async (given) => {
        await sleep(given.path === '0.xml' ? 20 : 0);
        if (given.path === '1.xml') return undefined;
        return [given, { path: `${given.path}.json`, document: createDocument({ value: { from: given.source } }) }];
      },
      {},
      records(3),
    );
    expect(fates).toEqual([
      '0.xml written',
      '0.xml.json written',
      '1.xml skipped',
      '2.xml written',
      '2.xml.json written',
    ]);
    expect(texts['2.xml.json']).toBe('{"from":"input-1"}');
  });

  test('holds results back, and gives last ones with properties that suit their names', async () => {
    const [held, types] = [[], []];
    const next = {
      baseUri: new URL('t:/'),
      resolve: ({ path, properties }) => ({ write: () => types.push(`${path} ${properties.mediaType}`) }),
    };
    const finish = () => [...held.reverse(), { href: 'index.html', document: createDocument({ text: '<p>' }) }];
    const resolver = wrapResolver(next, (given) => held.push({ ...given, href: `h${given.href}` }) && 'held', {
      finish,
    });
    await transform({ stylesheet: perRecord, inputs: records(2), resolver });
    expect(types).toEqual(['h1.xml application/xml', 'h0.xml application/xml', 'index.html text/html']);
  });

  test.each([
    ['two results with one name', (given) => ({ ...given, path: 'same' }), /^XTDE1490/],
    ['a throw', () => Promise.reject(new Error('no luck')), /^SXRD0004.*0\.xml.*no luck/],
    ['a document in the place of a result', ({ document }) => document, /^RDOP0002.*\{ \.\.\.result, document \}/],
    [
      'a document that is made by hand',
      (given) => ({ ...given, document: { text: 'x' } }),
      /^RDOP0002.*createDocument/,
    ],
    [
      'text that is spread into a tree',
      (given) => ({ ...given, document: { ...given.document.as('tree'), text: 'x' } }),
      /^RDOP0002/,
    ],
  ])('fails on %s', async (_, wrap, message) => expect((await failure(wrapped(wrap))).message).toMatch(message));

  test("carries over the resolver's check, so an input delivers all or nothing, and cannot rename its way out", async () => {
    const folder = folderWith();
    const run = (wrap, inputs, options) =>
      transform({
        stylesheet: perRecord,
        inputs,
        resolver: wrapResolver(fileResolver({ directory: `${folder}/out` }), wrap, options),
      });
    const inputs = '<d><p id="a"/><p id="../b"/></d>';
    expect((await failure(run(stamp, inputs))).code).toBe('SXRD0004');
    expect((await failure(run((given) => ({ ...given, path: '../c' }), records(1)))).code).toBe('SXRD0004');
    expect(namesIn(folder)).toEqual([]);
    await run((given) => ({ ...given, path: given.href.replace('../', '') }), inputs, { check() {} });
    expect(namesIn(folder)).toEqual(['out/a.xml', 'out/b.xml']);
  });

  test('serves runs that overlap, each with its own report', async () => {
    const map = mapResolver();
    const resolver = wrapResolver(map, async (given) => sleep(2, { ...given, path: `${given.source}/${given.path}` }));
    const reports = await Promise.all(
      ['a', 'b'].map((name) => transform({ stylesheet: perRecord, inputs: { text: records(2), name }, resolver })),
    );
    expect(reports.map(({ documents }) => documents.map(({ path }) => path))).toEqual([
      ['a/0.xml', 'a/1.xml'],
      ['b/0.xml', 'b/1.xml'],
    ]);
  });

  test('that edits text serves resolvers of trees and raw values, and carries the if-exists policy', async () => {
    const [trees, values] = [mapResolver({ form: 'tree' }), mapResolver({ form: 'raw' })];
    await transform({ stylesheet: perRecord, inputs: records(1), resolver: wrapResolver(tee(trees, values), stamp) });
    expect([String(trees.documents.get('0.xml').node), String(values.documents.get('0.xml').value)]).toEqual(
      Array(2).fill('<p id="0">0</p><!--ü-->'),
    );
    expect(wrapResolver(route([], fileResolver({ ifExists: 'skip' })), stamp).ifExists).toBe('skip');
  });
});

describe('an edit reaches the file, in the declared encoding', () => {
  const append = (document) => ({ ...document, text: `${document.text}<!--ü-->` });
  const direct = (next, edit) => ({
    ...next,
    async resolve(request) {
      const destination = await next.resolve(request);
      return { write: (document) => destination.write(edit(document)) };
    },
  });
  function byBranch(next) {
    let branch;
    return {
      baseUri: next.baseUri,
      async open(run) {
        branch = await run.branch(next);
      },
      resolve: (request) => ({ write: (document) => branch.deliver([{ ...request, content: append(document) }]) }),
    };
  }
  async function stored(wrap) {
    const directory = folderWith();
    await transform({ stylesheet: latin1, inputs: '<a/>', resolver: wrap(fileResolver({ directory })) });
    return Object.fromEntries(
      namesIn(directory).map((name) => [name, fs.readFileSync(`${directory}/${name}`, 'latin1')]),
    );
  }

  test.each([
    ['from createDocument', (next) => wrapResolver(next, stamp)],
    [
      'by spreading the document',
      (next) => wrapResolver(next, (given) => ({ ...given, document: append(given.document) })),
    ],
    ['by spreading, and delivering to a branch', byBranch],
    ['by spreading, and calling the destination', (next) => direct(next, append)],
    ['by spreading, and calling a tee', (next) => direct(tee(next), append)],
    [
      'to the bytes',
      (next) =>
        direct(next, (document) => ({
          ...document,
          bytes: Buffer.concat([document.bytes, Buffer.from('<!--ü-->', 'latin1')]),
        })),
    ],
  ])('%s', async (_, wrap) => {
    const before = await stored((next) => next);
    expect(await stored(wrap)).toEqual(
      Object.fromEntries(Object.entries(before).map(([name, text]) => [name, `${text}<!--ü-->`])),
    );
  });

  test('to the tree, in place', async () => {
    function edit(given) {
      given.document.element?.setAttribute('t', 'ł');
      return given;
    }
    expect(await stored((next) => wrapResolver(next, edit, { form: 'tree' }))).toEqual({
      'a.html':
        '<!DOCTYPE html>\n<html t="&#322;"><head><meta http-equiv="Content-Type" content="text/html; charset=ISO-8859-1"><title>é</title></head><body><br><p></p><script>a < b</script></body></html>',
      'a.txt': 'é',
      'a.xml': '<?xml version="1.0" encoding="ISO-8859-1"?><x t="&#322;">é</x>',
    });
  });

  test('or is refused, if the encoding lacks a character', async () => {
    const wrap = (next) => wrapResolver(next, (given) => ({ ...given, document: createDocument({ text: 'ł' }) }));
    expect((await failure(stored(wrap))).message).toMatch(/^SERE0008.*ISO-8859-1 lacks "ł".*&#322;/);
  });

  test('and a new declaration changes the encoding of the result', async () => {
    const seen = [];
    const next = {
      baseUri: new URL('t:/'),
      resolve: ({ properties }) => ({ write: ({ bytes }) => seen.push([properties.encoding, bytes.length]) }),
    };
    const text = '<?xml version="1.0" encoding="UTF-8"?><x>é</x>';
    await outputs(latin1, {
      resolver: wrapResolver(next, (given) =>
        given.path === 'a.xml' ? { ...given, document: createDocument({ text }) } : null,
      ),
    });
    expect(seen).toEqual([['UTF-8', text.length + 1]]);
  });
});

describe('createDocument', () => {
  const declared = (encoding) => `<?xml version="1.0" encoding="${encoding}"?><a>緑</a>`;

  test.each(['UTF-8', 'UTF-16', 'Shift_JIS'])('goes between text, bytes and a tree in %s', (encoding) => {
    const { bytes } = createDocument({ text: declared(encoding) });
    const again = createDocument({ bytes });
    expect([again.text, again.as('tree').element.textContent]).toEqual([declared(encoding), '緑']);
    expect(createDocument({ node: again.as('tree').element, encoding }).bytes).toEqual(bytes);
    expect(bytes.length).toBe({ 'UTF-8': 48, 'UTF-16': 96, Shift_JIS: 51 }[encoding]);
  });

  test('keeps bytes that are not text, and says so when asked for text', () => {
    const document = createDocument({ bytes: Uint8Array.of(0x89, 0xff) });
    expect([...document.bytes]).toEqual([0x89, 0xff]);
    expect(() => document.text).toThrow(/not valid UTF-8/);
  });

  test.each([
    [() => createDocument('<a/>'), /one of text, bytes/],
    [() => createDocument({ text: declared('UTF-8'), encoding: 'ISO-8859-1' }), /but it declares UTF-8/],
    [() => createDocument({ text: 'a', encoding: 'klingon' }), /SESU0007/],
    [() => createDocument({ text: '<a>' }).as('tree').node, /not XML/],
  ])('refuses what it cannot make: %#', (make, message) => expect(make).toThrow(message));
});
