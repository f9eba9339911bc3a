// Runs the builds of a config into memory.
import path from 'node:path';
import type { Build } from '@resultdoc/builds';
import { buildsOf } from '@resultdoc/config';
import {
  type AnyResolver,
  contentType,
  type Message,
  mediaTypeOf,
  nameBelow,
  type SerializationProperties,
} from '@resultdoc/core';
import type { ResolvedConfig } from 'vite';

/** Gives the resultdoc config of the project at `root`, if it has one. */
export type ConfigOf = (root: string) => string | undefined;

export interface Page {
  type: string;
  bytes: Uint8Array;
  /** Only of a page that a stylesheet made as HTML or XHTML. */
  markup: { text: string; encoding: string } | undefined;
}

/** By their paths. */
export type Pages = ReadonlyMap<string, Page>;

const BASE = new URL('memory:/site/');
const UNKNOWN_TYPE = 'application/octet-stream';

/** A server of files goes by the name, and so will whatever serves the built site. */
function typeOf(name: string, properties: SerializationProperties): string {
  const mediaType = mediaTypeOf(name);
  return contentType(mediaType === UNKNOWN_TYPE ? properties : { ...properties, mediaType });
}

/** Gives what could be made, and the errors of the rest. Unless it is to `keepGoing`, it stops at the first build that has one. */
export async function buildPages(
  config: string,
  build: Build,
  { cacheDir, logger }: ResolvedConfig,
  { keepGoing = false } = {},
): Promise<{ pages: Pages; errors: unknown[] }> {
  const pages = new Map<string, Page>();
  const onMessage = ({ kind, text }: Message): void => logger[kind === 'warning' ? 'warn' : 'info'](text);
  const resolver: AnyResolver = {
    baseUri: BASE,
    check: (request) => void nameBelow(request, BASE),
    resolve: (request) => ({
      write(document) {
        const name = nameBelow(request, BASE);
        const { method, encoding } = request.properties;
        const markup = ['html', 'xhtml'].includes(method) ? { text: document.text, encoding } : undefined;
        pages.set(name, { type: typeOf(name, request.properties), bytes: document.bytes, markup });
      },
    }),
  };
  const stateDirectory = path.join(cacheDir, 'resultdoc');
  const errors: unknown[] = [];
  for (const options of await buildsOf(config, { resolver, stateDirectory, onMessage })) {
    if (errors.length > 0 && !keepGoing) break;
    await build(keepGoing ? { ...options, keepGoing } : options).then(
      (report) => errors.push(...report.errors),
      (error: unknown) => errors.push(error),
    );
  }
  return { pages, errors };
}

export const isXhtml = ({ type }: Page): boolean => type.startsWith('application/xhtml+xml');

/** The markup of a page that goes through Vite as one of its own would. */
export const markupOf = (page: Page): Page['markup'] =>
  page.type.startsWith('text/html') || isXhtml(page) ? page.markup : undefined;
