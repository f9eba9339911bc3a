import {
  attempt,
  childrenOf,
  Editor,
  parseExpression,
  parsePattern,
  parseRegex,
  parseTemplate,
  visit,
  XPathSyntaxError,
} from '@resultdoc/xpath';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

/** Shows the tree, with each node that has others below it in ‹ and ›. */
function shape(text, version) {
  const editor = new Editor(text, (node) => (childrenOf(node).length > 0 ? `‹${editor.keeping(node)}›` : undefined));
  return editor.textOf(parseExpression(text, version)).slice(1, -1);
}
const refuses = (parse) => attempt(parse) instanceof XPathSyntaxError;

describe('expressions', () => {
  test.each([
    '‹‹1 + ‹2 * 3›› - 4› = 5',
    'a or ‹b and ‹c != d››',
    '‹div div div› div div',
    '‹* * *› * *',
    '‹-‹a ! b›› | c',
    '‹‹/a›//‹b[1]››/..',
    '‹(/)› * 5',
    '‹‹-1› => f()› => (: why :) $g(2)',
    '‹a instance of b*› and ‹[1]›',
    "for $n in ‹'5' cast as xs:integer?› return ‹[‹f(1)›]›",
    '‹4 treat as item()+› - 5',
    'if (if) then then else else',
    'for $for in for, $in in in return return',
    '‹map { a : b, $c:1 }›?a',
    '‹‹$f(?, ?a)›[1]›?*',
    "'a(:b' || 'it''s'",
    'Q{urn:a b}f#1 ! Q{}*',
    'function($a as function(item()) as map(xs:string, array(*))?) as item()* { $a }',
    '‹text/text()›/attribute(a, xs:ID)',
    '‹a-b -c› - d',
    '.5e1 to 1.',
  ])('%s', (shown) => expect(shape(shown.replace(/[‹›]/g, ''))).toBe(shown));

  test('XPath 1.0 chains comparisons, and its union binds more than a minus sign', () => {
    expect(shape('a < b < c = -d | e', '1.0')).toBe('‹‹a < b› < c› = ‹-‹d | e››');
  });

  test.each([
    '',
    'a = b = c',
    '/ * 5',
    'a[]',
    'a b',
    'if(1)',
    'map{a:b}',
    '(: open',
    "'open",
    'a/',
    'child::',
    'a?b',
    '1 to 2 to 3',
    'item()',
  ])('"%s" is refused', (text) => expect(refuses(() => parseExpression(text))).toBe(true));

  test('an error says where it is', () => {
    expect(attempt(() => parseExpression('a + ) b'))).toMatchObject({ offset: 4, message: '")" is out of place' });
  });

  test('what is nested without end is an error like any other', () => {
    expect(refuses(() => parseExpression('('.repeat(100_000)))).toBe(true);
  });

  test('whatever parses, each node lies inside its parent, and an unedited tree gives the same text', () => {
    const piece = fc.constantFrom(
      ...`a div if ( ) [ ] / // * @ $v 1 'x' , | - ! ? => f( (: :) . .. and = map{ } :`.split(' '),
      ' ',
    );
    let parsed = 0;
    const check = (pieces) => {
      const text = pieces.join('');
      const tree = attempt(() => parseExpression(text));
      if (tree instanceof XPathSyntaxError) return;
      parsed++;
      visit(tree, (node) => {
        const ends = [node.start, ...childrenOf(node).flatMap(({ start, end }) => [start, end]), node.end];
        expect(ends).toEqual(ends.toSorted((a, b) => a - b));
      });
      expect(new Editor(text, () => undefined).around({ start: 0, end: text.length }, [tree])).toBe(text);
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 7 }), check), { numRuns: 20_000 });
    expect(parsed).toBeGreaterThan(1000);
  });
});

describe('patterns', () => {
  test.each([
    '/',
    'root()',
    '.[1]',
    'a | b/(c | d)[1]',
    '$v//@a',
    "key('k', $v)[1]/a",
    'a except descendant::b',
    'a/(.//b)',
  ])('%s is one', (text) => expect(parsePattern(text)).toEqual(parseExpression(text)));
  test.each(['1', '..', 'a/ancestor::b', 'a/$v', 'f()', "key('k', a)", './/a', '. | a', '()'])('%s is not', (text) =>
    expect(refuses(() => parsePattern(text))).toBe(true),
  );
});

describe('value templates', () => {
  test('braces may stand in strings, comments, maps and names', () => {
    const text = "a{{b{'}' (: } :)}{map{1:Q{u}x}}(:{}}}";
    expect(parseTemplate(text).map((part) => part.value ?? text.slice(part.start, part.end))).toEqual([
      'a{b',
      "{'}' (: } :)}",
      '{map{1:Q{u}x}}',
      '(:',
      '{}',
      '}',
    ]);
  });
  test.each(['{', 'a}b', '{a b}', "{'}"])('"%s" is refused', (text) =>
    expect(refuses(() => parseTemplate(text))).toBe(true),
  );
});

describe('regular expressions', () => {
  const membersOf = (text) =>
    parseRegex(text, '')[0].members.map(({ kind, start, end }) => `${kind} ${text.slice(start, end)}`);
  test.each([
    ['[\\s-_]', ['set \\s', 'character -', 'character _']],
    ['[^a-c\\]-]', ['range a-c', 'character \\]', 'character -']],
    ['[\\p{L}--[a]]', ['set \\p{L}', 'character -']],
    ['(\\\\s{1,2}|.)', ['character \\\\', 'character s', 'sign {1,2}', 'sign |', 'sign .']],
  ])('%s', (text, members) => expect(membersOf(text)).toEqual(members));
  test('with the flag x, white space counts only in a class', () => {
    expect(parseRegex('\\ s [ ]', 'x')).toMatchObject([{ letter: 's' }, { members: [{ value: ' ' }] }]);
  });
  test.each(['[a-\\s]', '(', ')', '[]', '[[]', '\\q'])('%s is refused', (text) =>
    expect(refuses(() => parseRegex(text, ''))).toBe(true),
  );
});
