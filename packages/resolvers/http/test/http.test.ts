import { httpResolver } from '@resultdoc/resolver-http';
import { deliver, testResolver } from '@resultdoc/testkit';
import { expect, onTestFinished, test, vi } from 'vitest';
import { folderWith } from '#support/folders';
import { cli } from '#support/programs';
import { startHttp } from '#support/servers';
import { failure } from '#support/xslt';
import { requestedDelay } from '../dist/retry-after.js';

async function serve(answer) {
  const server = await startHttp(answer);
  onTestFinished(server.close);
  const put = (href, options) =>
    deliver(httpResolver({ base: `${server.url}/base`, ...options }), [{ href, text: '<a/>' }]);
  return { ...server, put };
}
const status = (code, headers) => (_, response) => response.writeHead(code, headers).end();

testResolver(test, async () => {
  const { url, requests, close } = await startHttp(status(201));
  const read = (path) =>
    requests.find((request) => decodeURIComponent(request.url) === `/base/${path}`)?.body.toString();
  return { resolver: httpResolver({ base: `${url}/base/` }), read, dispose: close };
});

test("sends the media type and the user's headers", async () => {
  const { put, requests } = await serve(status(204));
  await put('a.xml', { headers: { Authorization: 'Bearer x' } });
  expect(requests).toMatchObject([
    {
      method: 'PUT',
      url: '/base/a.xml',
      headers: { authorization: 'Bearer x', 'content-type': 'application/xml; charset=UTF-8' },
    },
  ]);
});

test('honours Retry-After, unless it asks for too long', async () => {
  const times = [];
  const { put } = await serve((request, response, count) => {
    times.push(Date.now());
    status(count === 2 ? 200 : 429, { 'retry-after': count === 1 ? '1' : new Date(Date.now() + 3.6e6).toUTCString() })(
      request,
      response,
    );
  });
  await put('a.xml');
  expect(times[1] - times[0]).toBeGreaterThanOrEqual(990);
  expect((await failure(put('b.xml'))).message).toMatch(/429.*maxDelayMs/);
});

test.each([
  ['a passing fault', status(503), 3, /503/],
  ['silence', () => {}, 3, /no answer in 200 ms/],
  ['a dropped connection', (request) => request.socket.destroy(), 3, /tries: 3/],
  ['a refusal', status(403), 1, /403/],
])('gives up on %s', async (_, answer, tries, why) => {
  const { put, requests } = await serve(answer);
  expect(
    (
      await failure(
        put('a.xml', { retries: 2, timeoutMs: tries === 3 && why.source.includes('ms') ? 200 : 30_000, maxDelayMs: 5 }),
      )
    ).message,
  ).toMatch(why);
  expect(requests).toHaveLength(tries);
});

test('neither data nor a redirect leads a request elsewhere', async () => {
  const other = await serve(status(200));
  const { put, requests, url } = await serve(status(307, { location: `${other.url}/x` }));
  const host = other.url.slice('http:'.length);
  for (const href of [
    `${other.url}/base/a`,
    `${host}/base/a`,
    `\\\\${host.slice(2)}/base/a`,
    '../a',
    '%2e%2e/a',
    '..%5Ca',
    '..;/a',
    `${url}/basement/a`,
    'a?x=1',
  ]) {
    expect((await failure(put(href))).code).toMatch(/SXRD000[14]/);
  }
  expect(requests).toEqual([]);
  expect((await failure(put('a'))).message).toMatch(/redirects are not followed/);
  expect(other.requests).toEqual([]);
});

test('skip and fail ask for a free name', async () => {
  const { put } = await serve((request, response) =>
    status(request.headers['if-none-match'] === '*' ? 412 : 200)(request, response),
  );
  expect((await put('a', { ifExists: 'skip' })).counts.skipped).toBe(1);
  expect((await failure(put('a', { ifExists: 'fail' }))).message).toMatch(/exists/);
});

test('no secret is in an error about the options', () => {
  for (const options of [
    { base: 'http://user:secret@127.0.0.1/' },
    { base: 'http://127.0.0.1/', headers: { a: 'secret\nb' } },
  ]) {
    expect(() => httpResolver(options)).toThrow(/^RDOP0001(?!.*secret)/s);
  }
});

test('an escaped sign stays escaped, as it may mean something else to a server', async () => {
  const { put, requests } = await serve(status(201));
  await put('a%2B%3B%26b+c.xml');
  expect(requests[0].url).toBe('/base/a%2B%3B%26b+c.xml');
});

test('Retry-After is read in GMT in all its forms, and a malformed one is ignored', () => {
  vi.useFakeTimers({ now: Date.UTC(2030, 10, 6, 8, 49, 30) });
  vi.stubEnv('TZ', 'Asia/Tokyo');
  onTestFinished(() => vi.useRealTimers().unstubAllEnvs());
  const dates = ['Wed, 06 Nov 2030 08:49:37 GMT', 'Wednesday, 06-Nov-30 08:49:37 GMT', 'Wed Nov  6 08:49:37 2030'];
  expect(['7', ...dates].map(requestedDelay)).toEqual([7000, 7000, 7000, 7000]);
  for (const header of ['', '-1', '1.5', 'soon', 'Wed, 06 Nov 2030 08:00:00 GMT'])
    expect(requestedDelay(header)).toBeUndefined();
});

test('an error gives the place of a redirect, and what the server said, but no secret', async () => {
  const moved = await serve(status(301, { location: 'http://127.0.0.1/new/a?signature=secret' }));
  expect((await failure(moved.put('a'))).message).toContain('301, for http://127.0.0.1/new/a, and');
  const full = await serve((request, response) =>
    response.writeHead(400).end(`Quota\n\x1b reached for ${request.headers.authorization}`),
  );
  const { message } = await failure(full.put('a', { headers: { Authorization: 'Token secret-word' } }));
  expect(message).toContain('400: Quota reached for Token ***');
});

test.each([
  ['<a/>', 'written'],
  ['<other/>', 'skipped'],
])('when an answer is lost and the server then holds %s, the document counts as %s', async (held, outcome) => {
  const { put } = await serve((request, response, count) => {
    if (count === 1) request.socket.destroy();
    else response.writeHead(request.method === 'GET' ? 200 : 412).end(held);
  });
  expect((await put('a', { ifExists: 'skip', maxDelayMs: 5 })).counts[outcome]).toBe(1);
});

test('a dry run sends no document, and finds what exists', async () => {
  const { put, requests } = await serve((request, response) =>
    response.writeHead(request.url.endsWith('old') ? 200 : 404).end(),
  );
  expect((await put('new', { dryRun: true, ifExists: 'fail' })).counts.written).toBe(1);
  expect((await failure(put('old', { dryRun: true, ifExists: 'fail' }))).message).toMatch(/exists/);
  await put('old', { dryRun: true });
  expect(requests.map(({ method }) => method)).toEqual(['HEAD', 'HEAD']);
});

test('the command sends both values of a header that is given twice', async () => {
  const { url, requests } = await serve(status(201));
  await cli(folderWith({ 'a.xml': '<a/>' }), `split a.xml --at a -o ${url}/ --header X-Tag:1 --header x-tag:2`);
  expect(requests[0].headers['x-tag']).toBe('1, 2');
});
