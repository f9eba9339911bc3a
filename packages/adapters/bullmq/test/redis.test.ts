import { once } from 'node:events';
import { createRequire } from 'node:module';
import net from 'node:net';
import { describe, expect, onTestFinished, test } from 'vitest';
import { folderWith } from '#support/folders';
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
