// POST an order to / for its page, or to /all for every result as JSON:
//   curl localhost:8080/all -d '<order><line sku="tea" price="4.5" count="2"/></order>'
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { compile, ResultDocError, type Stylesheet, transform } from 'resultdoc';

const TIME_LIMIT_MS = Number(process.env.TIME_LIMIT_MS ?? 2000);

const products = new Map([['tea', 'Green tea']]);
const euros = new Intl.NumberFormat('en', { style: 'currency', currency: 'EUR' });

/** The stylesheet calls these as js:money() and js:productName(). */
const functions = {
  money: (amount: number): string => euros.format(amount),
  productName(sku: string): string {
    const name = products.get(sku);
    if (name === undefined) throw new Error(`there is no product "${sku}"`);
    return name;
  },
};

async function answer(
  stylesheet: Stylesheet,
  request: http.IncomingMessage,
): Promise<{ type: string; body: string | Uint8Array }> {
  const { principal, results } = await transform({
    stylesheet,
    // A body that is passed as { stream } or { text } is never taken for the name of a file.
    inputs: { stream: request, name: 'order' },
    limits: { documentBytes: 1_000_000 },
    functions,
    // With a signal, the work is done on another thread, and is stopped when the time is up.
    signal: AbortSignal.timeout(TIME_LIMIT_MS),
  });
  if (request.url !== '/all') return { type: 'text/html; charset=UTF-8', body: principal?.bytes ?? '' };
  const texts = [...results].map(([path, { text }]) => [path, text]);
  return { type: 'application/json', body: JSON.stringify(Object.fromEntries(texts)) };
}

function statusOf(error: unknown): number {
  if (!(error instanceof ResultDocError)) return 500;
  return error.code === 'RDRN0001' ? 504 : 400;
}

async function serve(): Promise<void> {
  const stylesheet = await compile('order.xsl');
  const server = http.createServer(async (request, response) => {
    try {
      const { type, body } = await answer(stylesheet, request);
      response.writeHead(200, { 'content-type': type }).end(body);
    } catch (error) {
      const text = error instanceof ResultDocError ? `${error.code}: ${error.reason}` : 'The server has a fault';
      // The rest of a body that was not read is in the way of the next request, so the connection must end.
      if (!request.readableEnded) response.setHeader('connection', 'close');
      response.writeHead(statusOf(error), { 'content-type': 'text/plain; charset=UTF-8' }).end(`${text}\n`);
    }
  });
  server.listen(Number(process.env.PORT ?? 8080), '127.0.0.1', () =>
    console.log(`Listening on http://127.0.0.1:${(server.address() as AddressInfo).port}`),
  );
}

// There is no await at the top, so that this can be bundled as CommonJS too.
serve().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
