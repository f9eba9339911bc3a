import { text as textOf } from 'node:stream/consumers';
import { setImmediate } from 'node:timers/promises';
import { s3Inputs, s3Resolver } from '@resultdoc/resolver-s3';
import { deliver, testResolver } from '@resultdoc/testkit';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { startHttp, startS3 } from '#support/servers';
import { failure, PER_RECORD, records } from '#support/xslt';
import { connect } from '../dist/connection.js';

let s3;
let count = 0;
beforeAll(async () => {
  s3 = await startS3();
});
afterAll(() => s3.close());

const put = (base, href, text, options) =>
  deliver(s3Resolver({ base, endpoint: s3.endpoint, ...options }), [{ href, text }]);

testResolver(test, () => {
  const prefix = `suite ${count++}`;
  return {
    resolver: s3Resolver({ base: `s3://bucket/${prefix}`, endpoint: s3.endpoint }),
    read: (path) => s3.read(`${prefix}/${path}`),
  };
});

test('sets the content type, follows its policy, and stays below its prefix', async () => {
  await put('s3://bucket/p/', 'a.xml', '<old/>');
  expect((await s3.get('p/a.xml')).ContentType).toBe('application/xml; charset=UTF-8');
  expect((await put('s3://bucket/p/', 'a.xml', '<new/>', { ifExists: 'skip' })).counts.skipped).toBe(1);
  expect((await failure(put('s3://bucket/p/', 'a.xml', '<new/>', { ifExists: 'fail' }))).message).toMatch(/exists/);
  expect(await s3.read('p/a.xml')).toBe('<old/>');
  for (const href of ['../a.xml', 's3://other/p/a.xml'])
    expect((await failure(put('s3://bucket/p/', href, '<a/>'))).message).toMatch(/outside/);
  expect((await failure(put('s3://missing/', 'a.xml', '<a/>'))).message).toMatch(
    /SXRD0004.*s3:\/\/missing\/a\.xml.*bucket/,
  );
});

// s3rver ignores conditions, so this server answers as S3 documents: 409 during a race, then 412.
test('a key that is taken between the look and the write is not overwritten', async () => {
  const server = await startHttp((request, response, number) => {
    const refusal = number === 2 ? 409 : 412;
    response.writeHead(request.method === 'HEAD' ? 404 : refusal).end();
  });
  onTestFinished(server.close);
  expect((await put('s3://bucket/', 'a.xml', '<a/>', { endpoint: server.url, ifExists: 'skip' })).counts.skipped).toBe(
    1,
  );
  expect(server.requests.map(({ method, headers }) => `${method} ${headers['if-none-match']}`)).toEqual([
    'HEAD undefined',
    'PUT *',
    'PUT *',
  ]);
});

test('the command writes to a bucket, and reads from one', async () => {
  const folder = folderWith({ 'in.xml': records(3), 't.xsl': PER_RECORD });
  const env = { AWS_ENDPOINT_URL: s3.endpoint };
  expect((await cli(folder, 'split in.xml --at p -o s3://bucket/cli/', { env })).status).toBe(0);
  expect((await s3Inputs('s3://bucket/cli/', { endpoint: s3.endpoint })).map(({ name }) => name)).toEqual(
    [1, 2, 3].map((n) => `s3://bucket/cli/${n}.xml`),
  );
  await cli(folder, 'transform t.xsl s3://bucket/cli/ -o out', { env });
  expect(filesIn(folder, 'out')).toEqual({
    '0.xml': '<p id="0">0</p>',
    '1.xml': '<p id="1">1</p>',
    '2.xml': '<p id="2">2</p>',
  });
});

test('the folders below a prefix are kept, and a limit leaves the later objects unread', async () => {
  await put('s3://bucket/tree/', 'a/index.xml', records(1));
  await put('s3://bucket/tree/', 'b/index.xml', records(3));
  await put('s3://bucket/tree/', 'c/index.xml', '<broken');
  const folder = folderWith({ 't.xsl': PER_RECORD });
  const command = 'transform t.xsl s3://bucket/tree/ --at p --keep-folders --limit 3 -o out';
  expect((await cli(folder, command, { env: { AWS_ENDPOINT_URL: s3.endpoint } })).status).toBe(0);
  expect(Object.keys(filesIn(folder, 'out'))).toEqual(['a/0.xml', 'b/0.xml', 'b/1.xml']);
});

/** A server that stores objects. It answers HEAD with `head`, if that is given. */
async function mock({ head, knowsConditions = true, losesAnswer = false }) {
  const objects = new Map([['/bucket/old.xml', 'old']]);
  let answersToLose = losesAnswer ? 1 : 0;
  const server = await startHttp((request, response) => {
    const [key] = request.url.split('?');
    if (request.method === 'DELETE') return response.writeHead(objects.delete(key) ? 204 : 404).end();
    if (request.method === 'HEAD' && head) return response.writeHead(head).end();
    if (request.method !== 'PUT') return response.writeHead(objects.has(key) ? 200 : 404).end(objects.get(key));
    if (knowsConditions && request.headers['if-none-match'] && objects.has(key)) return response.writeHead(412).end();
    objects.set(key, request.body.toString());
    return answersToLose-- > 0 ? request.socket.destroy() : response.end();
  });
  onTestFinished(server.close);
  const write = (href, options) => put('s3://bucket/', href, '<new/>', { endpoint: server.url, ...options });
  return { ...server, objects, write };
}

test.each([403, 503])('skip overwrites nothing when HEAD gets %i and conditions are ignored', async (head) => {
  const { write, objects } = await mock({ head, knowsConditions: false });
  expect((await failure(write('old.xml', { ifExists: 'skip' }))).message).toContain(String(head));
  expect([...objects]).toEqual([['/bucket/old.xml', 'old']]);
});

test('a user who may only write can skip, on a server that knows conditions', async () => {
  const { write, objects } = await mock({ head: 403 });
  expect((await write('old.xml', { ifExists: 'skip' })).counts.skipped).toBe(1);
  expect((await write('new.xml', { ifExists: 'skip' })).counts.written).toBe(1);
  expect([...objects.values()]).toEqual(['old', '<new/>']);
});

test('an object that was stored counts as written, although the answer was lost', async () => {
  const { write } = await mock({ losesAnswer: true });
  expect((await write('new.xml', { ifExists: 'fail' })).counts.written).toBe(1);
});

test('a dry run refuses a taken key and a long one, and writes nothing', async () => {
  const { write, objects } = await mock({});
  expect((await failure(write('old.xml', { dryRun: true, ifExists: 'fail' }))).message).toMatch(/exists/);
  expect((await failure(write('abc/'.repeat(300).concat('a'), { dryRun: true }))).message).toMatch(/1024 bytes/);
  await write('new.xml', { dryRun: true });
  expect(objects.size).toBe(1);
});

test("the profile's region and endpoint count, unless configured endpoints are to be ignored", async () => {
  const { url, requests } = await mock({});
  const folder = folderWith({ 'a.xml': '<a/>', config: `[default]\nregion = eu-north-1\nendpoint_url = ${url}\n` });
  const env = { AWS_CONFIG_FILE: `${folder}/config`, AWS_REGION: undefined, AWS_DEFAULT_REGION: undefined };
  await cli(folder, 'split a.xml --at a -o s3://bucket/', { env });
  expect(requests[0].headers.authorization).toContain('/eu-north-1/s3/');

  // Only the settings are read here, as a request would go to AWS.
  vi.stubEnv('AWS_ENDPOINT_URL', url).stubEnv('AWS_IGNORE_CONFIGURED_ENDPOINT_URLS', 'true');
  onTestFinished(() => vi.unstubAllEnvs());
  const { client, release } = await connect({ region: 'eu-north-1' });
  expect(client.config).toMatchObject({ isCustomEndpoint: false, forcePathStyle: false });
  release();
});

test('a bucket in another region is written there', async () => {
  const server = await startHttp((request, response) => {
    const isRight = request.headers.authorization.includes('/ap-south-1/');
    response.writeHead(isRight ? 200 : 301, { 'x-amz-bucket-region': 'ap-south-1' }).end();
  });
  onTestFinished(server.close);
  expect((await put('s3://bucket/', 'a.xml', '<a/>', { endpoint: server.url })).counts.written).toBe(1);
});

test('a second run does not read the results of the first, and an object named twice is read once', async () => {
  await put('s3://bucket/again/', 'in.xml', '<d><p id="1"/></d>');
  const args =
    'split s3://bucket/again/ s3://bucket/again/in.xml --at p --name {@id}.xml -o s3://bucket/again/out/ --json';
  for (const _ of [1, 2]) {
    const { stdout } = await cli(folderWith(), args, { env: { AWS_ENDPOINT_URL: s3.endpoint } });
    expect(JSON.parse(stdout).counts).toMatchObject({ inputs: 1, written: 1 });
  }
});

test('inputs that are asked for one by one share their connections', async () => {
  const { url, requests } = await mock({});
  for (const _ of [1, 2, 3]) {
    const [{ stream }] = await s3Inputs('s3://bucket/old.xml', { endpoint: url });
    expect(await textOf(stream)).toBe('old');
    await setImmediate();
  }
  expect(new Set(requests.map(({ socket }) => socket)).size).toBe(1);
});

test('a prefix passes over what a folder does, unless it is in the prefix itself', async () => {
  for (const key of ['a.xml', '._a.xml', '.trash/b.xml', 'node_modules/c.xml', 'sub/d.xml'])
    await put('s3://bucket/.hidden/', key, '<a/>');
  const inputs = await s3Inputs('s3://bucket/.hidden/', { endpoint: s3.endpoint });
  expect(inputs.map(({ name }) => name)).toEqual(['s3://bucket/.hidden/a.xml', 's3://bucket/.hidden/sub/d.xml']);
});

test('two builds that write one key are refused, and a base that looks like an archive is warned of', async () => {
  const builds = { one: { copy: [{ from: 'a', to: 'x' }] }, two: { copy: [{ from: 'b', to: 'x' }] } };
  const folder = folderWith({ a: '1', b: '2', 'resultdoc.config.json': JSON.stringify({ builds }) });
  const { stderr } = await cli(folder, 'build -o s3://bucket/out.zip', { env: { AWS_ENDPOINT_URL: s3.endpoint } });
  expect(stderr).toContain('-o takes out.zip for a folder');
  expect(stderr).toContain('XTDE1490: s3://bucket/out.zip/x is also a result of the build one');
});
