import { compile, transform } from 'resultdoc';
import { expect, onTestFinished, test, vi } from 'vitest';
import { DECLARATION, sheet } from '#support/xslt';

const textOf = async (stylesheet, text) =>
  (await transform({ stylesheet, inputs: { text } })).principal.text.replace(DECLARATION, '');
const outcomes = async (calls) => (await Promise.allSettled(calls)).map(({ value, reason }) => value ?? reason.code);

test('calls that come at once each get their own result or error', async () => {
  const [first, second] = await Promise.all([
    compile(sheet('<r>{xs:integer(a) * 2}</r>')),
    compile(sheet('<xsl:message terminate="{a = 3}"/><s>{a}</s>')),
  ]);
  const withDtd = '<!DOCTYPE a [<!ENTITY n "7">]><a>&n;</a>';
  expect(
    await outcomes([
      textOf(first, '<a>1</a>'),
      textOf(second, '<a>2</a>'),
      textOf(first, '<a>x</a>'),
      textOf(second, '<a>3</a>'),
      textOf(first, withDtd),
      textOf(first, '<a>'),
      textOf(second, '<a>5</a>'),
    ]),
  ).toEqual(['<r>2</r>', '<s>2</s>', 'FORG0001', 'XTMM9000', '<r>14</r>', 'SXXP0003', '<s>5</s>']);
});

test("a call ends although the caller's tests have faked the timers", async () => {
  const stylesheet = await compile(sheet('<r>{a}</r>'));
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  expect(await textOf(stylesheet, '<a>1</a>')).toBe('<r>1</r>');
});
