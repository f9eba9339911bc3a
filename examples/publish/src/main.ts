import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { split } from 'resultdoc';
import { httpResolver } from 'resultdoc/resolver-http';

// Stands in for a WebDAV server or an XML database.
const server = createServer((request, response) => {
  console.log(`${request.method} ${request.url} (${request.headers['content-type']})`);
  request.resume().on('end', () => response.writeHead(201).end());
}).listen(0, '127.0.0.1');
await once(server, 'listening');

await split({
  inputs: '../book/book.xml',
  at: 'chapter',
  name: '{@id}.xml',
  resolver: httpResolver({
    base: `http://127.0.0.1:${(server.address() as AddressInfo).port}/chapters/`,
    headers: { Authorization: 'Bearer example-token' },
  }),
});
server.close();
