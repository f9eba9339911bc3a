import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import { zipResolver } from '@resultdoc/resolver-zip';
import { split } from 'resultdoc';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { countIn, filesIn, folderWith, namesIn } from '#support/folders';
import { using, xslPackage } from '#support/packages';
import { cli, has, run, startCli, until } from '#support/programs';
import { freePort, startRedis, startS3 } from '#support/servers';
import { PER_RECORD } from '#support/xslt';

const { Redis } = createRequire(import.meta.url)('ioredis');

/** Each input has a record of its own, and one that it shares with others. */
function inputs(count, change = (text) => text) {
  const text = (n) => change(`<d><p id="own/${n}">${n}</p><p id="shared-${(n * 7) % 50}">${n}</p></d>`, n);
  return {
    't.xsl': PER_RECORD,
    ...Object.fromEntries(Array.from({ length: count }, (_, n) => [`in/${String(n).padStart(4, '0')}.xml`, text(n)])),
  };
}

async function startWorker(folder, url, flags = '', env = {}) {
  const worker = startCli(
    folder,
    `worker --queue ${url} --jobs 1 --lock-seconds 2 --allow-dir queued ${flags}`.trim(),
    { env },
  );
  onTestFinished(() => worker.child.kill('SIGKILL') && worker.done);
  await until(() => worker.output.stderr.includes('Serving'));
  return worker;
}

/** Runs a job locally and on the queue, and expects the same files, report and exit status. */
async function expectAsLocal(folder, url, flags) {
  const [local, queued] = await Promise.all([
    cli(folder, `transform t.xsl in -o local --json ${flags}`.trim()),
    cli(folder, `transform t.xsl in -o queued --json --queue ${url} --group 3 ${flags}`.trim()),
  ]);
  expect(JSON.parse(queued.stdout.replaceAll('/queued/', '/local/'))).toEqual(JSON.parse(local.stdout));
  expect([queued.status, filesIn(folder, 'queued')]).toEqual([local.status, filesIn(folder, 'local')]);
  return JSON.parse(local.stdout);
}

describe.skipIf(!has('redis-server'))('on a queue', () => {
  let redis;
  beforeAll(async () => {
    redis = await startRedis();
  });
  afterAll(() => redis.kill());

  test('a run carries its packages, and a parameter is found from the folder of the command', async () => {
    const twice =
      '<xsl:function name="p:twice" visibility="public"><xsl:param name="n"/><xsl:sequence select="$n || $n || $mark"/></xsl:function>';
    const folder = folderWith({
      ...inputs(4),
      't.xsl': PER_RECORD.replace('select="."/>', 'select="Q{urn:p}twice(.)"/>').replace(
        '<xsl:template',
        `${using('lib')}$&`,
      ),
      'lib.xsl': xslPackage('lib', `<xsl:param name="mark"/>${twice}`),
      'mark.xml': '<m>!</m>',
    });
    await startWorker(folderWith(), redis.url, `--allow-dir ${os.tmpdir()}`);
    await expectAsLocal(folder, redis.url, '--package lib.xsl --param ?mark=string(doc("mark.xml"))');
    expect(filesIn(folder, 'queued')['own/3.xml']).toBe('33!');
  });

  test('functions run on the workers that allow them, and a plugin must follow --if-exists', async () => {
    const folder = folderWith({
      ...inputs(4),
      't.xsl': PER_RECORD.replace('select="."/>', 'select="Q{http://saxonica.com/ns/globalJS}twice(.)"/>'),
      'f.mjs': 'export const twice = (text) => text + text;',
      'p.mjs': 'export default () => () => ({ write() {} });',
    });
    await startWorker(folder, redis.url, '--allow-functions f.mjs --allow-plugin ./p.mjs');
    await expectAsLocal(folder, redis.url, '--functions f.mjs');
    expect(filesIn(folder, 'queued')['own/3.xml']).toBe('33');
    const queued = (flags) => cli(folder, `transform t.xsl in -o queued --queue ${redis.url} ${flags}`);
    expect((await queued('--functions other.mjs')).stderr).toMatch(/RDQU0002.*--allow-functions/);
    expect((await queued('--functions f.mjs --resolver ./p.mjs --if-exists skip')).stderr).toContain('does not follow');
  });

  test('folders are kept, a DTD is passed over, a tar is read and a limit holds, as in a local run', async () => {
    const folder = folderWith(inputs(4, (text) => `<!DOCTYPE d [<!ELEMENT>]>${text}`));
    await run(
      'sh',
      ['-c', 'tar cf all.tar in && mkdir in/deep && mv all.tar in/deep/all.xml && mv in/0000.xml in/deep'],
      { cwd: folder },
    );
    await startWorker(folder, redis.url);
    await expectAsLocal(folder, redis.url, '--at p --ignore-dtd --keep-folders --limit 3');
    expect(countIn(folder, 'queued')).toBeGreaterThan(0);
    fs.rmSync(`${folder}/queued`, { recursive: true });
    fs.rmSync(`${folder}/local`, { recursive: true });
    await expectAsLocal(folder, redis.url, '--at p --ignore-dtd --keep-folders');
    expect(namesIn(folder, 'queued')).toEqual(expect.arrayContaining(['deep/own/0.xml', 'deep/in/own/3.xml']));
  });

  test('records are cut, filtered and compressed as in a local run, with the same warnings', async () => {
    const folder = folderWith(inputs(9, (text, n) => (n < 3 ? '<d/>' : text.replace('<d>', '<d><h>\x01</h>'))));
    await split({ inputs: '<d><p id="z"/></d>', at: 'p', resolver: zipResolver({ file: `${folder}/in/z.xml` }) });
    await startWorker(folder, redis.url);
    const flags = "--at p --where not(starts-with(@id,'shared')) --bad-characters drop --gzip";
    await expectAsLocal(folder, redis.url, flags);
    expect(namesIn(folder, 'queued')).toEqual([...[3, 4, 5, 6, 7, 8].map((n) => `own/${n}.xml.gz`), 'z.xml.gz']);
    const queued = (more) => cli(folder, `transform t.xsl in -o queued --queue ${redis.url} --group 3 ${more}`);
    expect((await queued(flags)).stderr).toMatch(/No element matches "p" in in\/0000.xml.*Left out.*<h>/s);
    expect(await queued('--at none --bad-characters drop')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('RDIN0005'),
    });
    expect((await queued('--dedupe merge')).stderr).toContain('cannot run on a queue');
  });

  const bad = (text, n) => ({ 20: '<d>', 31: text.replace('<p ', '<p bad="" ') })[n] ?? text;
  const schema =
    '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="p"><complexType><simpleContent><extension base="positiveInteger"><attribute name="id"/></extension></simpleContent></complexType></element></schema>';

  test.each([
    ['--dedupe first', undefined, 0],
    ['--dedupe rename --at p', undefined, 0],
    ['--dedupe identical', undefined, 1],
    ['', undefined, 1],
    ['--keep-going', bad, 12],
    ['--dedupe first', bad, 1],
    ['--dedupe rename --keep-going --validate p.xsd', undefined, 2],
  ])('%s ends as a local run does', async (flags, change, errors) => {
    const folder = folderWith({ ...inputs(60, change), 'p.xsd': schema });
    await Promise.all([1, 2].map(() => startWorker(folder, redis.url)));
    expect((await expectAsLocal(folder, redis.url, flags)).counts.errors).toBe(errors);
  });

  test('2,000 inputs give the files of a local run, though a worker is killed and Redis restarts', async () => {
    const own = await startRedis();
    onTestFinished(own.kill);
    const folder = folderWith(inputs(2000));
    const workers = await Promise.all([1, 2, 3].map(() => startWorker(folder, own.url)));
    const submitter = startCli(folder, `transform t.xsl in -o queued --dedupe first --group 2 --queue ${own.url}`);
    await until(() => countIn(folder, 'queued/own') > 400);
    workers[0].child.kill('SIGKILL');
    await until(() => countIn(folder, 'queued/own') > 1000);
    await own.restart();
    expect(await submitter.done).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/Lost the connection.*from 2,000 inputs/s),
    });
    await cli(folder, 'transform t.xsl in -o local --dedupe first');
    expect(filesIn(folder, 'queued')).toEqual(filesIn(folder, 'local'));
  }, 300_000);

  test('a worker that dies between claiming and writing loses no document, and renames none twice', async () => {
    const plugin = `import fs from 'node:fs';
      export default ({ dies }) => (uri, { path }) => ({ write({ text }) {
        if (dies) process.kill(process.pid, 'SIGKILL');
        fs.appendFileSync('log', path + ' '); } });`;
    const folder = folderWith({ 't.xsl': PER_RECORD, 'in/1.xml': '<d><p id="a"/><p id="a"/></d>', 'p.mjs': plugin });
    const doomed = await startWorker(folder, redis.url, '--allow-plugin ./p.mjs --resolver-option dies=yes');
    const submitter = startCli(folder, `transform t.xsl in --resolver ./p.mjs --dedupe rename --queue ${redis.url}`);
    expect((await doomed.done).signal).toBe('SIGKILL');
    await startWorker(folder, redis.url, '--allow-plugin ./p.mjs');
    expect([(await submitter.done).status, filesIn(folder).log]).toEqual([0, 'a.xml a-2.xml ']);
  });

  test('an interrupted submitter attaches again; no password is shown or stored, and nothing stays in Redis', async () => {
    const own = await startRedis('--requirepass', 'secret-word');
    onTestFinished(own.kill);
    const url = own.url.replace('//', '//:secret-word@');
    const client = new Redis(url);
    onTestFinished(() => client.disconnect());
    const folder = folderWith(inputs(30));
    const submitter = startCli(folder, `transform t.xsl in -o queued --dedupe first --keep-seconds 3 --queue ${url}`);
    await until(() => submitter.output.stderr.includes('No worker serves'));
    submitter.child.kill('SIGINT');
    const { status, stderr } = await submitter.done;
    expect(status).toBe(130);
    const keys = await client.keys('*');
    expect(keys.filter((key) => /stylesheet:\w+$/.test(key))).toHaveLength(1);
    expect(JSON.stringify(await client.hgetall(keys.find((key) => key.endsWith(':state'))))).not.toContain(
      'secret-word',
    );

    const attaching = cli(folder, `${/resultdoc (attach .*)/.exec(stderr)[1]} --json`, {
      env: { RESULTDOC_REDIS_PASSWORD: 'secret-word' },
    });
    const worker = await startWorker(folder, url);
    expect(JSON.parse((await attaching).stdout)).toMatchObject({ ok: true, counts: { inputs: 30, written: 60 } });
    worker.child.kill('SIGTERM');
    const wrong = await cli(folder, `worker --queue ${url.replace('word', 'word-2')}`);
    expect([(await worker.done).status, wrong.status]).toEqual([0, 1]);
    expect(stderr + worker.output.stderr + wrong.stderr).not.toContain('secret-word');
    await until(async () => (await client.dbsize()) === 0);
  });

  test.each([
    ['-o elsewhere', /RDQU0002.*may not write/],
    ['-o queued --resolver ./p.mjs', /RDQU0002.*may not load/],
    ['-o elsewhere --dry-run', /RDQU0002.*may not write/],
  ])('a worker refuses %s', async (flags, message) => {
    const folder = folderWith({ ...inputs(5), 'p.mjs': "import fs from 'node:fs'; fs.writeFileSync('loaded', '');" });
    const before = namesIn(folder);
    await startWorker(folder, redis.url);
    expect(await cli(folder, `transform t.xsl in -k --queue ${redis.url} ${flags}`)).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(message),
    });
    expect(namesIn(folder)).toEqual(before);
  });

  test('a dry run writes nothing, and refuses what a real one would', async () => {
    const folder = folderWith({ ...inputs(2), 'queued/own/1.xml/file': '' });
    await startWorker(folder, redis.url);
    const { stdout } = await cli(folder, `transform t.xsl in -o queued --dry-run -k --json --queue ${redis.url}`);
    expect(JSON.parse(stdout).errors).toMatchObject([{ message: expect.stringMatching(/own\/1\.xml.*folder/) }]);
    expect(namesIn(folder, 'queued')).toEqual(['own/1.xml/file']);
  });

  test('inputs come from S3, and results go there', async () => {
    const s3 = await startS3();
    onTestFinished(s3.close);
    const env = { AWS_ENDPOINT_URL: s3.endpoint };
    const folder = folderWith(inputs(3));
    await cli(folder, 'split in --at d -o s3://bucket/in/', { env });
    await startWorker(folder, redis.url, '--allow-dir s3://bucket/out', env);
    expect(
      (
        await cli(
          folder,
          `transform t.xsl s3://bucket/in/ s3://bucket/in/ -o s3://bucket/out/run/ --queue ${redis.url}`,
          { env },
        )
      ).status,
    ).toBe(0);
    expect(await s3.read('out/run/own/2.xml')).toBe('<p id="own/2">2</p>');
  });
});

test.each([
  ['-o out --dedupe last', 2, /reverse order/],
  ['-o out --if-exists fail', 2, /its own files/],
  ['-o out --resolver-option token=x', 2, /credentials/],
  ['-o out.zip', 2, /folder or to S3/],
  ['-q', 2, /needs an output/],
  ['-o out', 1, /RDQU0001: Cannot reach/],
])('%s is refused with the reason', async (flags, status, message) => {
  const args = `transform t.xsl in --queue redis://127.0.0.1:${await freePort()} ${flags}`;
  expect(await cli(folderWith(inputs(1)), args)).toMatchObject({ status, stderr: expect.stringMatching(message) });
});
