import { s3Inputs, s3Resolver } from '@resultdoc/resolver-s3';
import { deliver, testResolver } from '@resultdoc/testkit';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { filesIn, folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { startHttp, startS3 } from '#support/servers';
import { failure, PER_RECORD, records } from '#support/xslt';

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
  expect((await s3.get('p/a.xml')).headers.get('content-type')).toBe('application/xml; charset=UTF-8');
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
  const server = await startHttp((request, response, number) =>
    response.writeHead(request.method === 'HEAD' ? 404 : number === 2 ? 409 : 412).end(),
  );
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
