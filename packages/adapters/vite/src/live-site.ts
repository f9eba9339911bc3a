// The pages of the development server, which it keeps up to date.
import { type Build, watch } from '@resultdoc/builds';
import { buildErrorMessage, type ErrorPayload, type ViteDevServer } from 'vite';
import { forVite } from './errors.js';
import { buildPages, type Page, type Pages } from './pages.js';
import { showingStatus } from './status.js';

const MOST_ERRORS_LOGGED = 10;

const areSame = (before: Pages, now: Pages): boolean =>
  before.size === now.size &&
  [...now].every(
    ([name, { bytes }]) => before.has(name) && Buffer.compare(bytes, (before.get(name) as Page).bytes) === 0,
  );

export class LiveSite {
  /** The last good form of each. */
  pages: Pages = new Map();
  fault: ErrorPayload['err'] | undefined;
  /** Resolves when the first build has ended. */
  readonly ready: Promise<void>;
  isReady = false;
  /** Set while a browser has a stand-in for a page of the first build. */
  isAwaited = false;
  readonly #server: ViteDevServer;
  #onReady = (): void => {};

  constructor(server: ViteDevServer) {
    this.#server = server;
    this.ready = new Promise((resolve) => {
      this.#onReady = resolve;
    });
    server.ws.on('connection', () => {
      // The first build may have ended while the stand-in was loading.
      if (this.isAwaited && this.isReady) server.ws.send({ type: 'full-reload' });
      else if (this.fault) server.ws.send({ type: 'error', err: this.fault });
    });
  }

  async watch(config: string, signal: AbortSignal): Promise<void> {
    const rebuild = async (build: Build, current: AbortSignal): Promise<void> => {
      const making = () => buildPages(config, build, this.#server.config, { keepGoing: true });
      const { pages, errors } = await showingStatus(this.#server, making);
      if (!current.aborted) this.#update(pages, errors);
    };
    await watch(rebuild, { signal, files: [config], onError: (error) => this.#update(new Map(), [error]) });
    this.#onReady();
  }

  #update(made: Pages, errors: unknown[]): void {
    const { ws, config, environments } = this.#server;
    const pages = errors.length > 0 ? new Map([...this.pages, ...made]) : made;
    const faults = errors.slice(0, MOST_ERRORS_LOGGED).map(forVite);
    const isMended = this.fault !== undefined && faults.length === 0;
    // Nobody has seen an earlier page before the first build, and Vite would keep the message for the first visitor.
    const isNews = isMended || this.isAwaited || (this.isReady && !areSame(this.pages, pages));
    this.pages = pages;
    [this.fault] = faults;
    this.isReady = true;
    this.#onReady();
    for (const fault of faults) config.logger.error(buildErrorMessage(fault, [fault.message], false));
    if (isNews) {
      for (const { moduleGraph } of Object.values(environments)) moduleGraph.invalidateAll();
      ws.send({ type: 'full-reload' });
    } else if (this.fault && ws.clients.size > 0) ws.send({ type: 'error', err: this.fault });
  }
}
