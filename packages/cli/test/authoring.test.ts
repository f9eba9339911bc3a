// What the command shows while a stylesheet runs, and how such a run is ended.
import fs from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith, writeFiles } from '#support/folders';
import { cli, startCli, until } from '#support/programs';
import { module, sheet } from '#support/xslt';

const ENDLESS = '<xsl:iterate select="1 to 2000000000"><xsl:if test=". lt 0">x</xsl:if></xsl:iterate>';
const LOOPING = sheet(
  `<xsl:message>begun {name(*)}</xsl:message><xsl:if test="trace(name(*), 'is') = 'a'">${ENDLESS}</xsl:if><r/>`,
);

function started(folder, args) {
  const running = startCli(folder, args);
  onTestFinished(() => running.child.kill('SIGKILL'));
  return running;
}

describe.each(['SIGINT', 'SIGTERM'])('in an endless loop, which one %s ends,', (signal) => {
  test.each(['', ' --jobs 1', ' --functions ./f.mjs'])('messages appear at once and once each%s', async (flags) => {
    const folder = folderWith({ 't.xsl': LOOPING, 'a.xml': '<a/>', 'f.mjs': 'export const f = () => 1;' });
    const { child, output, done } = started(folder, `transform t.xsl a.xml -o out${flags}`);
    await until(() => output.stderr.includes('is: '));
    child.kill(signal);
    const { status, stderr } = await done;
    expect(status).toBe(signal === 'SIGINT' ? 130 : 143);
    expect(stderr.match(/begun.*|is: .*/g)).toEqual(['begun a', 'is: "a"']);
  });
});

test('a later input waits for an earlier one, and what it has said is not lost', async () => {
  const folder = folderWith({ 'a.xml': '<a/>', 'b.xml': '<b/>' });
  writeFiles(folder, {
    't.xsl': LOOPING.replace('<r/>', '<r xmlns:js="http://saxonica.com/ns/globalJS">{js:mark()}</r>'),
  });
  writeFiles(folder, {
    'f.mjs': "import fs from 'node:fs'; export const mark = () => fs.writeFileSync('marked', '');",
  });
  const { child, output, done } = started(folder, 'transform t.xsl a.xml b.xml -o out --jobs 2 --functions ./f.mjs');
  await until(() => output.stderr.includes('is: "a"') && 'marked' in filesIn(folder));
  expect(output.stderr).not.toContain('begun b');
  child.kill('SIGINT');
  expect((await done).stderr.match(/begun.*/g)).toEqual(['begun a', 'begun b']);
});

test('a terminating message is told once, in the error, unless it is caught', async () => {
  const stop = (text) => `<xsl:message terminate="{'yes'}">${text}</xsl:message>`;
  const folder = folderWith({
    't.xsl': sheet(`<xsl:try>${stop('one')}<xsl:catch/></xsl:try><xsl:message>two</xsl:message>${stop('three')}`),
  });
  const { stderr } = await cli(folder, '-xsl:t.xsl -it:main');
  expect(stderr.split('\n').slice(0, 3)).toEqual([
    'one',
    'two',
    expect.stringMatching(/^error XTMM9000: The stylesheet stopped: three/),
  ]);
});

test("Saxon's -TP and -T give the profile and the log, and --json has the profile", async () => {
  const folder = folderWith({
    't.xsl': module('<xsl:template match="n">x</xsl:template>'),
    'a.xml': '<a><n/><n/></a>',
  });
  const { stderr } = await cli(folder, '-xsl:t.xsl -s:a.xml -TP -T');
  expect(stderr).toContain('/a/n[2] (a.xml:1) gets template match="n" (t.xsl:2)');
  expect(stderr).toMatch(/own ms +total ms +calls.*\n +[\d.]+ +[\d.]+ +2 {2}template match="n" \(t\.xsl:2\)/);
  const { profile } = JSON.parse((await cli(folder, 'transform t.xsl a.xml --profile --json')).stdout);
  expect(profile).toEqual([
    {
      name: 'template match="n"',
      module: 't.xsl',
      line: 2,
      calls: 2,
      ownMs: expect.any(Number),
      totalMs: expect.any(Number),
    },
  ]);
});

test.each([
  ['an endless first build', LOOPING, 'begun a'],
  ['a long compilation', sheet('<r>{a/b[1] + 1}</r>'.repeat(20_000)), 'Watching'],
])('under --watch, a save cancels %s', async (_, stylesheet, sign) => {
  const folder = folderWith({
    't.xsl': sheet('<r/>', '<xsl:import href="m.xsl"/>').replace('<r/>', '<xsl:apply-imports/>'),
    'm.xsl': stylesheet,
    'a.xml': '<a/>',
  });
  const { output } = started(folder, 'transform t.xsl a.xml -o out --watch');
  await until(() => output.stderr.includes(sign));
  await new Promise((resolve) => setTimeout(resolve, 1500));
  writeFiles(folder, { 'm.xsl': sheet('<r>mended</r>') });
  await until(
    () => fs.existsSync(`${folder}/out/a.xml`) && fs.readFileSync(`${folder}/out/a.xml`, 'utf8').includes('mended'),
  );
  expect(output.stderr).not.toContain('error');
});
