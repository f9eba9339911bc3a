// A condition that is judged as the record streams past must give what the engine gives.
import { parseExpression } from '@resultdoc/xpath';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cut } from '#support/splitting';
import { Condition } from '../dist/conditions/condition.js';

const oneOf = (text) => fc.constantFrom(...text.split(' ¦ '));
const joined = (...parts) =>
  fc.tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part))).map((all) => all.join(''));

const value = oneOf(
  ' ¦ x ¦ xy ¦ 0 ¦ 1 ¦ 2 ¦ 10 ¦ -1.5 ¦  1  ¦ 1e1 ¦ +1. ¦ INF ¦ NaN ¦ 0x1 ¦ Ü x ¦ 😀 ¦ \uffee ¦ a&amp;b ¦ \u00a01',
);
const attributes = fc.oneof(
  oneOf(' ¦ m:k="x" k="1" ¦ xml:lang="x" ¦ xmlns:i="urn:m" ¦ xmlns:i="urn:o" i:k="2"'),
  joined('k="', value, '"'),
);
const { element } = fc.letrec((tie) => ({
  content: fc.oneof({ maxDepth: 3 }, value, tie('element'), joined(value, '<!--c--><![CDATA[1]]>', tie('element'))),
  element: fc
    .tuple(oneOf('a ¦ a ¦ b ¦ m:a'), attributes, tie('content'))
    .map(([name, own, content]) => `<${name} ${own}>${content}</${name}>`),
}));
const record = joined(
  '<p ',
  attributes,
  '>',
  fc.array(element, { maxLength: 3 }).map((all) => all.join('')),
  '</p>',
);

const path =
  oneOf(`. ¦ @k ¦ @* ¦ @lang ¦ @xml:lang ¦ a ¦ a ¦ b ¦ * ¦ a/b ¦ a/@k ¦ */* ¦ ../@k ¦ .//a ¦ a//b/@k ¦ .//a//a ¦ m:a ¦ i:a ¦ .//i:* ¦ \
a/@i:k ¦ given:a ¦ Q{}a ¦ *:a ¦ a[@k] ¦ *[@k = 1]/a ¦ .//a[not(@k)] ¦ a[@k != 'x'][@*]`);
const literal = oneOf("'' ¦ 'x' ¦ '1' ¦ '10' ¦ 'ü' ¦ '😀' ¦ 'a&b'");
const text = fc.oneof(
  path,
  literal,
  joined(oneOf('string ¦ normalize-space ¦ lower-case ¦ upper-case'), '(', path, ')'),
);
const number = fc.oneof(
  oneOf('0 ¦ 1 ¦ -1.5 ¦ 1e1 ¦ 2.0'),
  joined(oneOf('count ¦ number ¦ string-length'), '(', path, ')'),
);
const sign = oneOf(' =  ¦  =  ¦  !=  ¦  <  ¦  <=  ¦  >  ¦  >= ');
const word = oneOf(' eq  ¦  ne  ¦  lt  ¦  ge ');
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof(
    { maxDepth: 2 },
    fc.oneof(
      path,
      joined(oneOf('exists ¦ empty ¦ normalize-space'), '(', path, ')'),
      joined(fc.oneof(path, number), sign, number),
      joined(number, word, number),
      joined(text, fc.oneof(sign, word), text),
      joined(path, sign, '(', literal, ', ', literal, ')'),
      joined(oneOf('contains ¦ starts-with ¦ ends-with'), '(', text, ', ', text, ')'),
    ),
    joined('not(', tie('condition'), ')'),
    joined('(', tie('condition'), oneOf(' and  ¦  or '), tie('condition'), ')'),
  ),
}));

const streams = (where) => Condition.of(parseExpression(where), { given: 'urn:m' }) !== undefined;

test('a condition keeps the records, and fails on those, that it does on the engine', async () => {
  let streamed = 0;
  const numRuns = Number(process.env.RANDOM_CONDITIONS ?? 250);
  await fc.assert(
    fc.asyncProperty(fc.array(record, { minLength: 10, maxLength: 10 }), condition, async (records, given) => {
      const input = `<d k="1" xmlns:m="urn:m">${records.join('')}</d>`;
      async function outcomeOf(where) {
        const { texts, report } = await cut(input, 'p', { where, keepGoing: true, namespaces: { given: 'urn:m' } });
        return [Object.keys(texts), report.errors.map(({ code, record }) => [code, record?.position])];
      }
      if (streams(given)) streamed++;
      expect(await outcomeOf(given)).toEqual(await outcomeOf(`boolean(${given})`));
    }),
    { numRuns },
  );
  expect([streamed > 0.9 * numRuns, streams('boolean(a)')]).toEqual([true, false]);
}, 600_000);

test.each([
  'a[1]',
  'a[b]',
  '/d/p',
  '../a',
  'a/text()',
  './/@k',
  'a eq 1',
  "count(a) = 'x'",
  'a = 1234567890123456789',
  '1',
])('%s is left to the engine', (where) => expect(streams(where)).toBe(false));
