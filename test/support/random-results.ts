// Random trees, and random serialization properties to write them with.
import fc from 'fast-check';

const XHTML = 'http://www.w3.org/1999/xhtml';

const CHARACTERS = [...'ab <>&"\'{\t\n\r\u00a0\u2028é€Ж丂镕①〜😀\ufdd0', ']]>', '&{', 'e\u0301', '&amp;'];
const TAME = [...'ab <&é€镕😀'];
const textOf = (pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 4 }).map((parts) => parts.join(''));
const referred = (text) => text.replace(/[^\w ]/gu, (character) => `&#${character.codePointAt(0)};`);

const ELEMENTS =
  `head head meta title body p div span a a img br hr input form q object link td pre textarea script style
  my-button P BR s:svg x:item y:item`.split(/\s+/);
const ATTRIBUTES = [
  ...'href src action cite data usemap HREF title class x:href xml:lang'.split(' ').map((name) => [name]),
  ['checked', 'checked'],
  ['selected', 'no'],
  ['http-equiv', 'Content-Type'],
  ['xmlns:z', 'urn:z'],
  ['xmlns:x', 'urn:other'],
];
const DECLARATIONS = 'xmlns:s="http://www.w3.org/2000/svg" xmlns:x="urn:x" xmlns:y="urn:y"';

const attributes = fc
  .uniqueArray(fc.tuple(fc.constantFrom(...ATTRIBUTES), textOf(CHARACTERS)), {
    maxLength: 3,
    selector: ([[name]]) => name.toLowerCase(),
  })
  .map((pairs) => pairs.map(([[name, fixed], text]) => ` ${name}="${fixed ?? referred(text)}"`).join(''));

/** Nothing can stand for a character in these places, so most of their text is ASCII. */
const verbatim = fc.oneof({ weight: 12, arbitrary: textOf([...'ab <&']) }, { weight: 1, arbitrary: textOf(TAME) });
const aside = fc.oneof(
  verbatim.map((text) => `<!--${text}-->`),
  verbatim.map((text) => `<?do ${text}?>`),
);

const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 4 }, textOf(CHARACTERS).map(referred), aside, tie('element'), tie('element')), {
      maxLength: 3,
    })
    .map((nodes) => nodes.join('')),
  element: fc
    .tuple(fc.constantFrom(...ELEMENTS), attributes, tie('content'), verbatim)
    .map(([name, own, inner, raw]) => {
      const isEmpty = /^(?:meta|img|br|hr|input|link)$/i.test(name);
      const isText = /^(?:script|style|title|textarea|s:svg)$/.test(name);
      const content = isText ? referred(raw) : inner;
      return `<${name}${own}>${isEmpty ? '' : content}</${name}>`;
    }),
}));

const tree = fc
  .tuple(
    fc.option(aside, { nil: '' }),
    fc.constantFrom('html', 'html', 'div'),
    fc.constantFrom('', XHTML),
    content,
    content,
  )
  .map(
    ([before, root, uri, head, body]) =>
      `${before}<${root} xmlns="${uri}" ${DECLARATIONS}><head>${head}</head>${body}</${root}>`,
  );

const yesOrNo = fc.constantFrom('yes', 'no');
const ENCODINGS =
  'UTF-8 UTF-8 UTF-8 UTF-16 ISO-8859-1 US-ASCII windows-1252 KOI8-R GB2312 GBK Big5 Shift_JIS EUC-JP EUC-KR';

export const PROPERTIES = {
  method: fc.constantFrom('xml', 'html', 'html', 'xhtml', 'text'),
  encoding: fc.constantFrom(...ENCODINGS.split(' ')),
  indent: fc.constantFrom('no', 'no', 'yes'),
  'html-version': fc.constantFrom('4.0', '5.0'),
  'escape-uri-attributes': yesOrNo,
  'include-content-type': yesOrNo,
  'omit-xml-declaration': yesOrNo,
  'byte-order-mark': fc.constantFrom('no', 'no', 'yes'),
  'normalization-form': fc.constantFrom('none', 'none', 'NFC', 'NFD'),
  'cdata-section-elements': fc.constantFrom('', 'p span Q{urn:x}item'),
  'doctype-system': fc.constantFrom('', '', 'a.dtd'),
  'media-type': fc.constantFrom('text/html', 'application/xhtml+xml'),
};

export const randomResults = (count, seed) =>
  fc.sample(
    fc.record({ tree, properties: fc.record(PROPERTIES), format: fc.constantFrom('plain', 'plain', 'mapped') }),
    { numRuns: count, seed },
  );
