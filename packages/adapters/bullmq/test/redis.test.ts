import { once } from 'node:events';
import { createRequire } from 'node:module';
import net from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith, namesIn } from '#support/folders';
import { cli, has, startCli, until } from '#support/programs';
import { startRedis } from '#support/servers';
import { PER_RECORD } from '#support/xslt';

const { Redis } = createRequire(import.meta.url)('ioredis');

async function serve(...settings) {
  const redis = await startRedis(...settings);
  onTestFinished(redis.kill);
  return redis;
}

/** A server that keeps what it is sent, and never answers. */
async function silentServer() {
  const received = [];
  const server = net.createServer((socket) => socket.on('data', (data) => received.push(data)).on('error', () => {}));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { received, host: `127.0.0.1:${server.address().port}` };
}

const attach = (url, env) => cli(folderWith(), `attach 0123456789abcdef --queue ${url}`, { env });

test('REDISS:// is encrypted, and a server that never answers does not hold up a signal', async () => {
  const { received, host } = await silentServer();
  const { child, done } = startCli(folderWith(), `attach 0123456789abcdef --queue REDISS://:secret@${host}`);
  await until(() => received.length > 0);
  child.kill('SIGTERM');
  expect((await done).status).toBe(143);
  const TLS_HANDSHAKE = 22;
  expect(received[0][0]).toBe(TLS_HANDSHAKE);
});

describe.skipIf(!has('redis-server'))('a real server', () => {
  test('is refused if it evicts keys, and warned of if it does not tell', async () => {
    const evicting = await serve('--maxmemory-policy', 'allkeys-lru');
    expect((await attach(evicting.url)).stderr).toMatch(/RDQU0001.*allkeys-lru.*noeviction/);
    const secretive = await serve('--user', 'u', 'on', '>p', '~*', '+@all', '-info');
    expect((await attach(secretive.url.replace('//', '//u:p@'))).stderr).toMatch(/does not say.*no run/s);
  });

  test('gets the password as it is meant, and must have the database', async () => {
    const { url } = await serve('--requirepass', '50%off', '--user', 'u', 'on', '>word', '~*', '+@all');
    const [percent, user, database] = await Promise.all([
      attach(url.replace('//', '//:50%off@')),
      attach(url.replace('//', '//u@'), { RESULTDOC_REDIS_PASSWORD: 'word' }),
      attach(`${url}/99`, { RESULTDOC_REDIS_PASSWORD: '50%off' }),
    ]);
    for (const { stderr } of [percent, user]) expect(stderr).toContain('There is no run');
    expect(database.stderr).toMatch(/RDQU0001.*out of range/);
  });

  test('takes the options in its address, or says what is wrong with them', async () => {
    const { url } = await serve();
    const [good, bad, unknown] = await Promise.all(
      ['connectTimeout=5000&noDelay=true&keepAlive=100', 'connectTimeout=soon', 'keyPrefix=a'].map((query) =>
        attach(`${url}?${query}`),
      ),
    );
    expect(good.stderr).toMatch(/^error RDQU0003.*There is no run.*\n$/);
    expect(bad).toMatchObject({ status: 2, stderr: expect.stringContaining('connectTimeout must be a whole number') });
    expect(unknown.stderr).toMatch(/^warning .*keyPrefix is not supported.*\n.*There is no run/);
  });

  test('that fills up is spoken of, and the run goes on when there is room', async () => {
    const { url } = await serve();
    const client = new Redis(url);
    onTestFinished(() => client.disconnect());
    const folder = folderWith({ 't.xsl': PER_RECORD, 'a.xml': '<p id="1"/>' });
    const submitter = startCli(folder, `transform t.xsl a.xml -o out --queue ${url}`);
    await until(() => submitter.output.stderr.includes('No worker serves'));
    await client.config('SET', 'maxmemory', '1');
    const worker = startCli(folder, `worker --queue ${url} --jobs 1 --allow-dir out`);
    onTestFinished(() => worker.child.kill('SIGKILL') && worker.done);
    await until(() => [submitter, worker].every(({ output }) => output.stderr.includes('Redis is full')));
    await client.config('SET', 'maxmemory', '0');
    expect((await submitter.done).status).toBe(0);
  });

  test('skips the jobs of a run after attach --cancel', async () => {
    const { url } = await serve();
    const folder = folderWith({ 't.xsl': PER_RECORD, 'a.xml': '<p id="1"/>' });
    const submitter = startCli(folder, `transform t.xsl a.xml -o out --queue ${url}`);
    await until(() => submitter.output.stderr.includes('No worker serves'));
    const cancelling = startCli(
      folder,
      `attach ${/attach (\w+)/.exec(submitter.output.stderr)[1]} --queue ${url} --cancel`,
    );
    await until(() => cancelling.output.stderr.includes('No worker serves'));
    const worker = startCli(folder, `worker --queue ${url} --jobs 1 --allow-dir out`);
    onTestFinished(() => worker.child.kill('SIGKILL') && worker.done);
    for (const { done } of [submitter, cancelling]) expect((await done).stderr).toContain('The run was cancelled');
    expect(namesIn(folder)).toEqual(['a.xml', 't.xsl']);
  });

  test.each(['claims', 'groups'])('fails a run whose %s have gone', async (part) => {
    const { url } = await serve();
    const client = new Redis(url);
    onTestFinished(() => client.disconnect());
    const folder = folderWith({ 't.xsl': PER_RECORD, 'a.xml': '<p id="1"/>' });
    const submitter = startCli(folder, `transform t.xsl a.xml -o out --dedupe first --queue ${url}`);
    await until(() => submitter.output.stderr.includes('No worker serves'));
    expect(await client.del(await client.keys(`*:${part}`))).toBe(1);
    const worker = startCli(folder, `worker --queue ${url} --jobs 1 --allow-dir out`);
    onTestFinished(() => worker.child.kill('SIGKILL') && worker.done);
    expect(await submitter.done).toMatchObject({ status: 1, stderr: expect.stringContaining('Redis has lost') });
  });
});
