// The development server answers for the pages.
import type { IncomingMessage, ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Plugin, ResolvedConfig, ViteDevServer } from 'vite';
import { hideEnvNames, restoreEnvNames } from './env-names.js';
import { candidateNames, prepareLinks, withoutMarks } from './links.js';
import { LiveSite } from './live-site.js';
import { type ConfigOf, isXhtml, markupOf, type Page } from './pages.js';
import { STATUS_CODE, STATUS_MODULE } from './status.js';
import { forXhtml } from './xhtml.js';

/** It stands in for a page that no build has made yet, so that the browser can show the progress, or the error. */
const BLANK: Page = {
  type: 'text/html',
  bytes: new Uint8Array(),
  markup: { text: '<!DOCTYPE html><html><head></head><body></body></html>', encoding: 'UTF-8' },
};
/** How long a browser waits for the first build before it gets that. */
const FIRST_WAIT_MS = 1500;
const OF_MODULES = ['import', 'raw', 'url', 'inline'];

/** The path below the base that is asked for. Undefined if it is elsewhere, or is asked for as a module. */
function targetOf({ url = '/', headers }: IncomingMessage, base: string): string | undefined {
  const { pathname, searchParams } = new URL(url, 'http://host');
  const isImportedStyle = headers['sec-fetch-dest'] === 'script' && pathname.endsWith('.css');
  if (isImportedStyle || OF_MODULES.some((name) => searchParams.has(name))) return undefined;
  try {
    const [whole, prefix] = [decodeURIComponent(pathname), decodeURIComponent(base)];
    return whole.startsWith(prefix) ? whole.slice(prefix.length) : undefined;
  } catch {
    return undefined;
  }
}

async function forDevelopment(markup: string, name: string, site: LiveSite, server: ViteDevServer): Promise<string> {
  const { config } = server;
  const { text } = prepareLinks(markup, name, { pages: site.pages, config });
  // Vite would decode the name, and end it at a "#" or a "?".
  const url = `/${name.replace(/[#?%]/g, '_')}`;
  const html = withoutMarks(restoreEnvNames(await server.transformIndexHtml(url, hideEnvNames(text, config))));
  const status = `<script type="module" src="${config.base}${STATUS_MODULE.slice(1)}"></script>`;
  return html.replace(/<\/head>|$/i, (end) => status + end);
}

/** Gives whether it has answered. */
async function answer(
  request: IncomingMessage,
  response: ServerResponse,
  site: LiveSite,
  server: ViteDevServer,
): Promise<boolean> {
  const target = targetOf(request, server.config.base);
  if (target === undefined || target.startsWith('@') || !['GET', 'HEAD'].includes(request.method ?? '')) return false;
  const isNavigation = request.headers.accept?.includes('text/html') === true;
  if (!site.isReady && !target.startsWith('node_modules/'))
    await (isNavigation ? Promise.race([site.ready, sleep(FIRST_WAIT_MS)]) : site.ready);
  const name = candidateNames(target).find((each) => site.pages.has(each));
  const standIn = isNavigation && (site.fault || !site.isReady) ? BLANK : undefined;
  const page = name === undefined ? standIn : site.pages.get(name);
  if (!page) return false;
  if (isNavigation) site.isAwaited = !site.isReady;
  const markup = markupOf(page);
  const html = markup && (await forDevelopment(markup.text, name ?? 'index.html', site, server));
  const body = html !== undefined && isXhtml(page) ? forXhtml(html) : (html ?? page.bytes);
  const type = markup ? page.type.replace(/(?:;.*)?$/, '; charset=utf-8') : page.type;
  response.setHeader('Content-Type', type).setHeader('Cache-Control', 'no-cache');
  for (const [header, value] of Object.entries(server.config.server.headers ?? {}))
    if (value !== undefined) response.setHeader(header, value);
  response.end(body);
  return true;
}

/** `onSite` is given each site as its server starts. */
export function serving(configOf: ConfigOf, onSite: (config: ResolvedConfig, site: LiveSite) => void): Plugin {
  // When Vite restarts, one plugin may serve two servers for a moment.
  const stops = new WeakMap<ResolvedConfig, () => Promise<void>>();
  return {
    name: 'resultdoc:serve',
    apply: 'serve',
    configureServer(server) {
      const config = configOf(server.config.root);
      if (config === undefined) return;
      const site = new LiveSite(server);
      onSite(server.config, site);
      const stop = new AbortController();
      const watching = site.watch(config, stop.signal);
      stops.set(server.config, () => {
        stop.abort();
        return watching;
      });
      server.middlewares.use((request, response, next) => {
        answer(request, response, site, server).then((hasAnswered) => hasAnswered || next(), next);
      });
    },
    resolveId: (id) => (id === STATUS_MODULE ? id : undefined),
    load: (id) => (id === STATUS_MODULE ? STATUS_CODE : undefined),
    async closeBundle() {
      await stops.get(this.environment.getTopLevelConfig())?.();
    },
  };
}
