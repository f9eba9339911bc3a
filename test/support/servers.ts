import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import net from 'node:net';
import { folderWith } from './folders.js';
import { ROOT, start, until } from './programs.js';

export async function freePort() {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((closed) => server.close(closed));
  return port;
}

/** `answer` gets each request with its body read. */
export async function startHttp(answer) {
  const requests = [];
  const server = http.createServer(async (request, response) => {
    request.body = Buffer.concat(await request.toArray());
    requests.push(request);
    answer(request, response, requests.length);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = () => new Promise((closed) => server.close(closed).closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests, close };
}

export async function startS3() {
  const S3rver = createRequire(`${ROOT}packages/resolvers/s3/`)('s3rver');
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: folderWith(),
    configureBuckets: [{ name: 'bucket' }],
  });
  const endpoint = `http://127.0.0.1:${(await server.run()).port}`;
  const get = (key) => fetch(`${endpoint}/bucket/${key.split('/').map(encodeURIComponent).join('/')}`);
  const read = (key) => get(key).then((response) => (response.ok ? response.text() : undefined));
  return { endpoint, get, read, close: () => server.close() };
}

export async function startRedis(...settings) {
  const port = await freePort();
  const args = [
    '--port',
    port,
    '--bind',
    '127.0.0.1',
    '--dir',
    folderWith(),
    '--save',
    '',
    '--appendonly',
    'yes',
    ...settings,
  ];
  let server;
  async function launch() {
    server = start('redis-server', args.map(String));
    await until(() => server.output.stdout.includes('Ready to accept'));
  }
  async function kill() {
    server.child.kill('SIGKILL');
    await server.done;
  }
  await launch();
  return { port, url: `redis://127.0.0.1:${port}`, kill, restart: () => kill().then(launch) };
}
