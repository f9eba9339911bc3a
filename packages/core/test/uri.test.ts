import { resolveHref } from '@resultdoc/core';
import { relativePath } from '@resultdoc/core/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const base = new URL('file:///out/main.xml');
const pathOf = (href, from = base) => relativePath(resolveHref(href, from), from);

test.each([
  ['', 'main.xml'],
  ['a b/é.xml', 'a b/é.xml'],
  ['a%20b%2520.xml', 'a b%20.xml'],
  ['100%.xml', '100%.xml'],
  ['./x/../%61.xml', 'a.xml'],
  ['a//b\\c', 'a/b/c'],
  [' a.xml\n', 'a.xml'],
  ['file:///out/abs.xml', 'abs.xml'],
  ['%2e%2e/up.xml', undefined],
  ['../outer/x.xml', undefined],
  ['C:\\out\\a.xml', undefined],
])('the href %j has the path %j', (href, path) => expect(pathOf(href)).toBe(path));

test.each(['C#.xml', 'what?.xml', '#x', 'file:///out/a#b'])('%j is refused with a hint', (href) => {
  expect(() => pathOf(href)).toThrow(/SXRD0001.*encode-for-uri/);
});

test.each(['a%2Fb', '..%2f..%2fx', 'a%00b', 'a\nb', 'caf%E9', 'http://['])('%j is unusable', (href) => {
  expect(() => pathOf(href)).toThrow(/SXRD0001/);
});

test('a relative href needs a base, and an absolute one does not', () => {
  expect(() => resolveHref('a.xml', undefined)).toThrow(/SXRD0002/);
  expect(resolveHref('mailto:a@example.com?subject=x', undefined).search).toBe('?subject=x');
});

test('an escaped name comes back as it was, under any scheme', () => {
  const segment = fc.string({ unit: 'binary', minLength: 1 }).filter((name) => !/[/\p{Cc}]|^\.\.?$/u.test(name));
  const bases = fc.constantFrom(base, new URL('map:/results/'), new URL('s3://bucket/prefix/'));
  fc.assert(
    fc.property(fc.array(segment, { minLength: 1, maxLength: 3 }), bases, (names, from) => {
      expect(pathOf(names.map(encodeURIComponent).join('/'), from)).toBe(names.join('/'));
    }),
  );
});

test('any href gives our own error, or a URI in one spelling whose path stays below the base', () => {
  const piece = fc.constantFrom(
    '.',
    '..',
    '/',
    '\\',
    '%2e',
    '%2F',
    '%5c',
    '%',
    'a',
    ' ',
    'é',
    ':',
    '|',
    'file:',
    '%25',
    '^',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      let uri;
      try {
        uri = resolveHref(pieces.join(''), base);
      } catch (error) {
        return error.code === 'SXRD0001';
      }
      expect(relativePath(uri, base)?.split('/') ?? []).not.toContain('..');
      if (uri.pathname.startsWith('/')) expect(resolveHref(uri.href, base).href).toBe(uri.href);
    }),
    { numRuns: 3000 },
  );
});
