import fs from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { countIn, filesIn, folderWith, namesIn } from '#support/folders';
import { CLI, cli, run, startCli, until } from '#support/programs';
import { DECLARATION, records, sheet } from '#support/xslt';

const COUNT = 6000;
const SPLIT = 'split in.xml --at p --name {@id}.xml -o out';
const body = (n) => `${n} `.repeat(n % 500 === 0 ? 100_000 : 20);
const large = (files) => folderWith({ 'in.xml': records(COUNT, body), ...files });
const isHidden = (name) => name.startsWith('.');

/** The files at a final name that are not whole. */
function torn(folder, text = body) {
  const files = Object.entries(filesIn(folder, 'out')).filter(([name]) => !isHidden(name));
  const whole = (id) => `${DECLARATION}\n<p id="${id}">${text(id)}</p>\n`;
  return files.filter(([name, content]) => content !== whole(Number.parseInt(name, 10))).map(([name]) => name);
}

const limited = (folder, limit, args) =>
  run('sh', ['-c', `${limit}; exec "$@"`, 'sh', process.execPath, CLI, ...args.split(' ')], { cwd: folder });

test('kill -9 at random moments tears no file, and running again completes the job and clears the debris', async () => {
  const folder = large();
  for (const moment of fc.sample(fc.integer({ min: 1, max: COUNT - 1500 }), 6).sort((a, b) => a - b)) {
    const { child, done } = startCli(folder, SPLIT);
    await until(() => countIn(folder, 'out') >= moment);
    child.kill('SIGKILL');
    await done;
    expect(torn(folder)).toEqual([]);
  }
  expect((await cli(folder, SPLIT)).status).toBe(0);
  expect([countIn(folder, 'out'), torn(folder)]).toEqual([COUNT, []]);
});

test('kill -9 leaves no half archive, and the next run clears its partial file', async () => {
  const folder = folderWith();
  const { child, done } = startCli(folder, 'split - --at p -o a.zip', { input: null });
  child.stdin.write(records(100).slice(0, -4));
  await until(() => countIn(folder) > 0);
  child.kill('SIGKILL');
  await done;
  expect(namesIn(folder).map(isHidden)).toEqual([true]);
  await cli(folder, 'split - --at p -o a.zip', { input: records(100) });
  expect(namesIn(folder)).toEqual(['a.zip']);
});

test.each(['out', 'out/a.zip'])(
  'a write to %s that is cut short fails the run, and the old file stays',
  async (output) => {
    const folder = folderWith({
      'in.xml': records(1, () => fc.sample(fc.uuid(), 20_000).join()),
      'out/0.xml': 'old',
      'out/a.zip': 'old',
    });
    const { status, stderr } = await limited(
      folder,
      'ulimit -f 100',
      `split in.xml --at p --name {@id}.xml -o ${output}`,
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/SXRD0004.*out\/.*0 documents written/s)]);
    expect(filesIn(folder, 'out')).toEqual({ '0.xml': 'old', 'a.zip': 'old' });
  },
);

/** A small file system on the output folder. Mounting takes privileges, without which the test is skipped. */
async function mounted(folder, options, skip) {
  fs.mkdirSync(`${folder}/out`);
  if ((await run('sh', ['-c', `mount -t tmpfs -o ${options} tmpfs out`], { cwd: folder })).status !== 0)
    skip('cannot mount a file system');
  onTestFinished(() => run('umount', ['out'], { cwd: folder }));
}

test('a full disk tears no file and reports no lost one as written; with room, the job completes', async ({ skip }) => {
  const folder = large();
  await mounted(folder, 'size=20m', skip);
  const { status, stdout, stderr } = await cli(folder, `${SPLIT} --json`);
  expect([status, stderr]).toEqual([1, expect.stringContaining('the disk is full')]);
  const written = JSON.parse(stdout).documents.filter((document) => document.status === 'written');
  expect(fs.readdirSync(`${folder}/out`).sort()).toEqual(written.map(({ path }) => path).sort());
  await run('mount', ['-o', 'remount,size=100m', 'out'], { cwd: folder });
  expect([(await cli(folder, SPLIT)).status, countIn(folder, 'out'), torn(folder)]).toEqual([0, COUNT, []]);
});

test('a read-only folder is explained', async ({ skip }) => {
  const folder = folderWith({ 'in.xml': records(2) });
  if (process.getuid() === 0) await mounted(folder, 'ro', skip);
  else fs.mkdirSync(`${folder}/out`, { mode: 0o555 });
  expect(await cli(folder, SPLIT)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(
      /SXRD0004: Cannot write out\/0\.xml: (permission is denied|the file system is read-only)/,
    ),
  });
});

test('open files are bounded', async () => {
  const folder = large();
  expect([(await limited(folder, 'ulimit -n 64', SPLIT)).status, countIn(folder, 'out')]).toEqual([0, COUNT]);
});

test.each(['transform t.xsl in.xml --at p', `${SPLIT} --json`])(
  'a closed pipe ends the command quietly: %s',
  async (args) => {
    const { child, done } = startCli(large({ 't.xsl': sheet('<xsl:copy-of select="."/>') }), args);
    child.stdout.destroy();
    const { status, stderr } = await done;
    expect([status, stderr]).toEqual([141, '']);
  },
);

test('Ctrl-C closes resolvers, and leaves no debris', async () => {
  const plugin = `import fs from 'node:fs';
    export default { output: 'out', routes: [{ glob: '1.xml', to: 'out/a.zip' }, { glob: '2.xml', to: {
      resolve: ({ run }) => ({ write: () => new Promise((_, fail) => run.signal.addEventListener('abort', fail)) }),
      close: ({ status }) => fs.writeFileSync('closed', status) } }] };`;
  const folder = folderWith({ 'resultdoc.config.mjs': plugin });
  const { child, done } = startCli(folder, 'split - --at p --name {@id}.xml', { input: null });
  child.stdin.write(records(2, body).slice(0, -4) + records(3, body).slice(records(2, body).length - 4));
  await until(() => fs.existsSync(`${folder}/out/0.xml`));
  await sleep(200);
  child.kill('SIGINT');
  expect((await done).status).toBe(130);
  expect([filesIn(folder).closed, namesIn(folder, 'out')]).toEqual(['aborted', ['0.xml']]);
});

test('Ctrl-C in the midst of many writes leaves whole files only', async () => {
  const folder = folderWith();
  const { child, done } = startCli(folder, SPLIT.replace('in.xml', '-'), { input: null });
  child.stdin.write(records(30_000).slice(0, -4));
  await until(() => countIn(folder, 'out') > 10_000);
  child.kill('SIGINT');
  expect((await done).status).toBe(130);
  expect([fs.readdirSync(`${folder}/out`).filter(isHidden), torn(folder, (n) => n)]).toEqual([[], []]);
});

test('Ctrl-C ends a stylesheet that never would', async () => {
  const endless = `{Q{http://saxonica.com/ns/globalJS}eval('process.getBuiltinModule("fs").writeSync(2, "begun"); for (;;);')}`;
  const { child, output, done } = startCli(
    folderWith({ 't.xsl': sheet(endless), 'in.xml': '<a/>' }),
    'transform t.xsl in.xml',
  );
  await until(() => output.stderr.includes('begun'));
  child.kill('SIGINT');
  expect(await done).toMatchObject({ status: 130, stderr: expect.stringContaining('RDRN0001') });
});

test.each(['overwrite', 'skip'])('two runs into one folder both succeed (%s)', async (policy) => {
  const folder = large();
  const runs = await Promise.all([1, 2].map(() => cli(folder, `${SPLIT} --if-exists ${policy} --json`)));
  expect([runs.map(({ status }) => status), countIn(folder, 'out'), torn(folder)]).toEqual([[0, 0], COUNT, []]);
  if (policy === 'skip')
    expect(runs.reduce((sum, { stdout }) => sum + JSON.parse(stdout).counts.written, 0)).toBe(COUNT);
});

test.each([
  ['never settles', 'new Promise(() => {})', /nothing will ever settle/],
  ['throws outside its promise', 'new Promise(() => setTimeout(() => { throw new Error("stray"); }))', /stray/],
])('a plugin that %s fails the run', async (_, write, message) => {
  const folder = folderWith({
    'in.xml': records(1),
    'p.mjs': `export default () => () => ({ write: () => ${write} });`,
  });
  expect(await cli(folder, 'split in.xml --at p --resolver ./p.mjs')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(message),
  });
});

test('an input that exhausts memory fails by name, and the others are done', async () => {
  const folder = folderWith({
    't.xsl': sheet('<r/>'),
    'in/a.xml': `<d>${'<e a="1"/>'.repeat(1_000_000)}</d>`,
    'in/b.xml': '<d/>',
  });
  const { status, stderr } = await cli(folder, 'transform t.xsl in -k -o out', {
    env: { NODE_OPTIONS: '--max-old-space-size=200' },
  });
  expect([status, stderr, namesIn(folder, 'out')]).toEqual([
    1,
    expect.stringMatching(/RDRN0002.*memory.*--at.*in\/a\.xml/),
    ['b.xml'],
  ]);
});
