import { once } from 'node:events';
import http from 'node:http';
import { createRequire } from 'node:module';
import net from 'node:net';
import { folderWith } from './folders.js';
import { has, ROOT, start, until } from './programs.js';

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

async function startS3rver() {
  const S3rver = createRequire(`${ROOT}packages/resolvers/s3/`)('s3rver');
  const server = new S3rver({
    address: '127.0.0.1',
    port: 0,
    silent: true,
    directory: folderWith(),
    allowMismatchedSignatures: true,
  });
  return { endpoint: `http://127.0.0.1:${(await server.run()).port}`, close: () => server.close() };
}

async function startMinio() {
  const endpoint = `http://127.0.0.1:${await freePort()}`;
  const { AWS_ACCESS_KEY_ID, AWS_SECRET_ACCESS_KEY } = process.env;
  const env = {
    MINIO_ROOT_USER: AWS_ACCESS_KEY_ID,
    MINIO_ROOT_PASSWORD: AWS_SECRET_ACCESS_KEY,
    MINIO_BROWSER: 'off',
    MINIO_UPDATE: 'off',
  };
  const args = ['server', folderWith(), '--address', new URL(endpoint).host, '--certs-dir', folderWith()];
  const server = start('minio', args, { env });
  await until(() =>
    fetch(`${endpoint}/minio/health/cluster`).then(
      ({ ok }) => ok,
      () => false,
    ),
  );
  return { endpoint, close: () => server.child.kill('SIGKILL') && server.done };
}

/** A server with one bucket, named bucket. It is MinIO if that is installed, as it is in CI, and otherwise a mock. */
export async function startS3() {
  const { S3 } = createRequire(`${ROOT}packages/resolvers/s3/`)('@aws-sdk/client-s3');
  const { endpoint, close } = await (has('minio') ? startMinio() : startS3rver());
  const client = new S3({ endpoint, forcePathStyle: true });
  await client.createBucket({ Bucket: 'bucket' });
  const get = (Key) => client.getObject({ Bucket: 'bucket', Key });
  const read = (key) =>
    get(key).then(
      ({ Body }) => Body.transformToString(),
      (error) => (error.name === 'NoSuchKey' ? undefined : Promise.reject(error)),
    );
  return { endpoint, get, read, close };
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
