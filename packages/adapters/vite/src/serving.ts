// The development server: it keeps the pages up to date, and answers for them.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { type Build, watch } from '@resultdoc/builds';
import { buildErrorMessage, type ErrorPayload, type Plugin, type ResolvedConfig, type ViteDevServer } from 'vite';
import { forVite } from './errors.js';
import { buildPages, type ConfigOf, type Page } from './pages.js';

/** It stands in for the pages until a build succeeds, so that the browser can show the error. */
const BLANK: Page = { type: 'text/html', bytes: new Uint8Array(), html: '<!DOCTYPE html><html><head></head></html>' };

const areSame = (before: Map<string, Page>, now: Map<string, Page>): boolean =>
  before.size === now.size &&
  [...now].every(
    ([name, { bytes }]) => before.has(name) && Buffer.compare(bytes, (before.get(name) as Page).bytes) === 0,
  );

/** The pages that a URL may mean. */
function candidateNames(url: string, base: string): string[] {
  try {
    const pathname = decodeURIComponent(new URL(url, 'http://host').pathname);
    if (!pathname.startsWith(base)) return [];
    const name = pathname.slice(base.length);
    return pathname.endsWith('/') ? [`${name}index.html`] : [name, `${name}.html`];
  } catch {
    return [];
  }
}

class Site {
  readonly #server: ViteDevServer;
  #pages = new Map<string, Page>();
  #fault: ErrorPayload['err'] | undefined;
  /** A request waits for the rebuild that is under way. */
  #rebuilt: Promise<void> = Promise.resolve();

  constructor(server: ViteDevServer) {
    this.#server = server;
    server.ws.on('connection', () => this.#fault && server.ws.send({ type: 'error', err: this.#fault }));
  }

  watch(config: string, signal: AbortSignal): Promise<void> {
    const rebuild = (build: Build): Promise<void> => {
      const updated = buildPages(config, build, this.#server.config).then((pages) => this.#update(pages));
      this.#rebuilt = updated.catch((error: unknown) => void (signal.aborted || this.#fail(error)));
      return updated;
    };
    const onError = (error: unknown): void => {
      const fault = forVite(error);
      this.#server.config.logger.error(buildErrorMessage(fault, [fault.message], false));
    };
    return watch(rebuild, { signal, files: [config], onError });
  }

  /** Gives whether it has answered. */
  async answer({ url = '/', method, headers }: IncomingMessage, response: ServerResponse): Promise<boolean> {
    if (method !== 'GET' && method !== 'HEAD') return false;
    await this.#rebuilt;
    const name = candidateNames(url, this.#server.config.base).find((each) => this.#pages.has(each));
    const placeholder = this.#fault && headers.accept?.includes('text/html') ? BLANK : undefined;
    const page = name === undefined ? placeholder : this.#pages.get(name);
    if (!page) return false;
    const { html, bytes, type } = page;
    const body = html === undefined ? bytes : await this.#server.transformIndexHtml(`/${name ?? 'index.html'}`, html);
    const contentType = html === undefined ? type : 'text/html; charset=utf-8';
    response.writeHead(200, { 'Content-Type': contentType, 'Cache-Control': 'no-cache' }).end(body);
    return true;
  }

  #update(pages: Map<string, Page>): void {
    // Nobody has seen an earlier page before the first build, and Vite would keep the message for the first visitor.
    const isNews = this.#fault !== undefined || (this.#pages.size > 0 && !areSame(this.#pages, pages));
    this.#pages = pages;
    this.#fault = undefined;
    if (isNews) this.#server.ws.send({ type: 'full-reload' });
  }

  #fail(error: unknown): void {
    this.#fault = forVite(error);
    if (this.#server.ws.clients.size > 0) this.#server.ws.send({ type: 'error', err: this.#fault });
  }
}

export function serving(configOf: ConfigOf): Plugin {
  // When Vite restarts, one plugin may serve two servers for a moment.
  const stops = new WeakMap<ResolvedConfig, () => Promise<void>>();
  return {
    name: 'resultdoc:serve',
    apply: 'serve',
    configureServer(server) {
      const config = configOf(server.config.root);
      if (config === undefined) return;
      const site = new Site(server);
      const stop = new AbortController();
      const watching = site.watch(config, stop.signal);
      stops.set(server.config, () => {
        stop.abort();
        return watching;
      });
      server.middlewares.use((request, response, next) => {
        site.answer(request, response).then((hasAnswered) => hasAnswered || next(), next);
      });
    },
    async closeBundle() {
      await stops.get(this.environment.getTopLevelConfig())?.();
    },
  };
}
