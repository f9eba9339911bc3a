import { ResultDocError } from '@resultdoc/core';
import { Chunker, NameTemplate, parseCutting, RecordStream, recordDocument } from '@resultdoc/records';
import { loadLibxml, useLibxml, XmlReader, XmlWriter } from '@resultdoc/xml';
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';

beforeAll(loadLibxml);

const SETTING = { prefixes: {}, cacheFolder: false };

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));

const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom('p', 'p', 'q', 'k:p', 'é'),
      fc.subarray([
        ' a="1>"',
        "\r\nb = '\"\t&#10;'",
        ' k:c="&amp;"',
        ' xmlns="urn:d"',
        ' xmlns:k="urn:other"',
        ' xml:lang="é"',
      ]),
      fc.array(fc.oneof({ depthSize: 'medium' }, tie('leaf'), tie('element')), { maxLength: 4 }),
    )
    .map(
      ([name, attributes, children]) =>
        `<${name}${attributes.join('')}${children.length > 0 ? `>${children.join('')}</${name} >` : '/>'}`,
    ),
  leaf: fc.constantFrom(
    'text',
    'é😀',
    '\r\n',
    '\r',
    '] ]',
    '&lt;&#x1F600;&#13;',
    '<!-- <p> - -->',
    '<![CDATA[</p>]]]]>',
    '<?pi <p>?>',
  ),
}));
const document = fc
  .tuple(
    fc.constantFrom(
      '',
      '<?xml version="1.0"?>\n',
      `<!DOCTYPE d [<!-- ]> ' --><!ENTITY e "<p>]></p>"><!ATTLIST p z CDATA "y">]>`,
    ),
    fc.array(element, { maxLength: 3 }),
  )
  .map(
    ([prolog, children]) =>
      `${prolog}<d xmlns:k="urn:k">${children.join('')}${prolog.includes('ENTITY') ? '&e;' : ''}<p/></d><!--end-->`,
  );

/** What libxml2 makes of a document, by `use`, or undefined if it refuses it. */
function reference(text, use = (parsed) => parsed.canonicalizeToString({ withComments: true })) {
  return useLibxml(
    () => undefined,
    ({ XmlDocument, ParseOption }) => {
      let parsed;
      try {
        parsed = XmlDocument.fromString(text, { option: ParseOption.XML_PARSE_NOENT | ParseOption.XML_PARSE_DTDATTR });
      } catch {
        return undefined;
      }
      try {
        return use(parsed);
      } finally {
        parsed.dispose();
      }
    },
  );
}

function ours(chunks) {
  const writer = new XmlWriter();
  const parser = new XmlReader().parser({ name: 'in.xml' }, writer);
  for (const chunk of chunks) parser.write(chunk);
  parser.end();
  return writer.output;
}

/** The result of an action, or its error, which must be one of ours. */
function orOwnError(action) {
  try {
    return action();
  } catch (error) {
    expect(error).toBeInstanceOf(ResultDocError);
    return error;
  }
}

async function recordsOf(chunks, at = 'p', fields = []) {
  const all = [];
  const options = { stem: 'in', gap: '', fields, needs: [], limit: Infinity };
  const stream = new RecordStream(new XmlReader(), { name: 'in.xml' }, await parseCutting({ at }), options);
  for await (const records of stream.read(chunks)) all.push(...records);
  return all;
}

test('the scanner reads what libxml2 reads', () => {
  fc.assert(
    fc.property(document, (text) => {
      expect(reference(ours([text]))).toBe(reference(text) ?? 'refused');
    }),
  );
});

test('it refuses what libxml2 refuses, with the same error however the text is cut', () => {
  const damage = fc.tuple(
    fc.nat(),
    fc.nat(3),
    fc.constantFrom('', ...'<>&"\'/=![]-?; \0', ']]>', '<p>', '</p>', '&#0;', '&x;', ' a="2"'),
  );
  const plain = document.filter((text) => text.startsWith('<d'));
  fc.assert(
    fc.property(plain, damage, (whole, [at, length, insert]) => {
      const characters = [...whole];
      characters.splice(at % characters.length, length, insert);
      const text = characters.join('');
      const result = orOwnError(() => ours([text]));
      expect(String(orOwnError(() => ours(characters)))).toBe(String(result));
      // libxml2 also judges the syntax of namespace URIs, which XML does not ask for.
      const urisAreSound = !/xmlns[^=]*=\s*"(?!urn:(?:d|k|other)")/.test(text);
      if (urisAreSound) expect(typeof result === 'string').toBe(reference(text, () => true) ?? false);
    }),
    { numRuns: 3000 },
  );
});

test('any damage to a document with a DTD gives a result or our own error', () => {
  fc.assert(
    fc.property(document, fc.nat(90), joined([...'<>&"\'%[]!;', 'SYSTEM', '<!ENTITY '], 3), (text, at, insert) => {
      expect(orOwnError(() => ours([Buffer.from(text.slice(0, at) + insert + text.slice(at))]))).toBeDefined();
    }),
  );
});

test('records agree with a full parser, wherever a chunk ends', async () => {
  const outermost = '//*[local-name() = "p"][not(ancestor::*[local-name() = "p"])]';
  const shapes = (text, xpath) =>
    reference(text, (parsed) =>
      parsed
        .find(xpath)
        .map((node) =>
          node
            .find('descendant-or-self::* | .//@* | .//comment()')
            .map((part) => `${part.namespaceUri} ${part.name} ${part.content}`),
        ),
    );
  await fc.assert(
    fc.asyncProperty(document, fc.constantFrom('utf8', 'utf16le'), async (text, encoding) => {
      const bytes = Buffer.from(`\ufeff${text}`, encoding);
      const whole = await recordsOf([bytes]);
      expect(whole.flatMap((record) => shapes(recordDocument(record), '/*'))).toEqual(shapes(text, outermost));
      const chunker = new Chunker({}, false);
      for (const record of whole) chunker.add(record);
      const together = chunker.finish()[0]?.content.as('serialized').text ?? '<none/>';
      expect(shapes(together, outermost)).toEqual(shapes(text, outermost));
      expect(await recordsOf([...bytes].map((byte) => Buffer.of(byte)))).toEqual(whole);
      for (let cut = 0; cut < Math.min(bytes.length, 300); cut++)
        expect(await recordsOf([bytes.subarray(0, cut), bytes.subarray(cut)])).toEqual(whole);
    }),
    { numRuns: 40 },
  );
});

test('any path or name template is read, or refused with our own error', async () => {
  const [record] = await recordsOf(['<d><p a="1"/></d>']);
  const pieces = [...'/{}@.*:[]()a é\\\0', '//', '..', 'Q{', 'position()', ':04', 'stem()', '\ud800'];
  const isOurs = (error) => expect(error).toBeInstanceOf(ResultDocError);
  await fc.assert(
    fc.asyncProperty(joined(pieces, 7), async (text) => {
      await recordsOf(['<d><p a="1"/></d>'], text).catch(isOurs);
      await parseCutting({ at: 'p', where: text }, false)
        .then(({ filter }) => filter.apply([record], 'in'))
        .catch(isOurs);
      await NameTemplate.parse(text, SETTING)
        .then((name) => name.href(record, 1, 'in'))
        .catch(isOurs);
    }),
    { numRuns: 3000 },
  );
});

test('a value from the data fills one segment of a name', async () => {
  const [record] = await recordsOf(['<d><p/></d>']);
  const name = await NameTemplate.parse('x/{@id}/y', SETTING);
  fc.assert(
    fc.property(joined([...'/\\.%2Ff:?# a\x7f'], 5), (value) => {
      const href = orOwnError(() => name.href({ ...record, values: [value] }, 1, 'in'));
      if (value.trim() === '') return href.code === 'SXRD0001';
      expect(decodeURIComponent(new URL(href, 'file:///out/').pathname)).toMatch(/^\/out\/x\/[^/\\]+\/y$/);
    }),
    { numRuns: 2000 },
  );
});
