// Runs the builds of a config into memory.
import path from 'node:path';
import type { Build } from '@resultdoc/builds';
import { buildsOf } from '@resultdoc/config';
import { type AnyResolver, contentType, type Message, nameBelow } from '@resultdoc/core';
import type { ResolvedConfig } from 'vite';

/** Gives the resultdoc config of the project at `root`, if it has one. */
export type ConfigOf = (root: string) => string | undefined;

export interface Page {
  type: string;
  bytes: Uint8Array;
  /** Only of a page that a stylesheet made as HTML. */
  html: string | undefined;
}

const BASE = new URL('memory:/site/');

/** By their paths. Rejects with the first error, even if the config says to keep going. */
export async function buildPages(
  config: string,
  build: Build,
  { cacheDir, logger }: ResolvedConfig,
): Promise<Map<string, Page>> {
  const pages = new Map<string, Page>();
  const onMessage = ({ kind, text }: Message): void => logger[kind === 'warning' ? 'warn' : 'info'](text);
  const resolver: AnyResolver = {
    baseUri: BASE,
    check: (request) => void nameBelow(request, BASE),
    resolve: (request) => ({
      write(document) {
        const name = nameBelow(request, BASE);
        const isHtml = ['html', 'xhtml'].includes(request.properties.method);
        const html = isHtml ? document.text : undefined;
        pages.set(name, { type: contentType(request.properties), bytes: document.bytes, html });
      },
    }),
  };
  const stateDirectory = path.join(cacheDir, 'resultdoc');
  for (const options of await buildsOf(config, { resolver, stateDirectory, onMessage })) {
    const [error] = (await build(options)).errors;
    if (error) throw error;
  }
  return pages;
}
