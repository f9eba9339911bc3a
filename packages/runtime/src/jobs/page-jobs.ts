// For a run in which each input names its own stylesheet.
import { type Form, ResultDocError, toError } from '@resultdoc/core';
import { displayName, hexDigest } from '@resultdoc/disk';
import { XmlReader } from '@resultdoc/xml';
import { requireStylesheet } from '../inputs/associated-stylesheet.js';
import type { Input } from '../inputs/input.js';
import { readSettings } from '../options/locations.js';
import type { HostOptions, StylesheetOptions } from '../options/options.js';
import { type PreparedJob, prepareJob } from './prepare-job.js';

/** Each compiler is a process with a large heap. */
const COMPILED_AT_ONCE = 4;

/** A run needs a job even if all that it has to do is to report the fault of each page. */
const EMPTY_STYLESHEET = '<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"/>';

async function pagesByStylesheet(inputs: readonly Input[], reader: XmlReader): Promise<Map<string, Input[]>> {
  const pages = new Map<string, Input[]>();
  for (const input of inputs.filter(({ error }) => !error)) {
    try {
      const { href } = await requireStylesheet(input.uri as URL, reader);
      if (!pages.has(href)) pages.set(href, []);
      pages.get(href)?.push(input);
    } catch (error) {
      input.error = toError(error, 'XTSE0165', { input: input.name });
    }
  }
  return pages;
}

/** The first page gets the fault of its stylesheet, and the others a reference to that. */
function failAll(pages: Input[], stylesheet: string, error: unknown): void {
  const reason = `Its stylesheet ${displayName(new URL(stylesheet))} has failed already`;
  for (const [index, page] of pages.entries())
    page.error = toError(index === 0 ? error : new ResultDocError('XTSE0165', reason), 'RDRN0004', {
      input: page.name,
    });
}

/**
 * Compiles each stylesheet once, and gives each input its `page`, or else its `error`. The job that it gives is that of the first
 * stylesheet, with the sources of all.
 */
export async function preparePages(
  inputs: readonly Input[],
  options: StylesheetOptions & HostOptions & { keepGoing?: boolean | undefined },
  forms: readonly Form[],
): Promise<PreparedJob> {
  const groups = [...(await pagesByStylesheet(inputs, new XmlReader(readSettings(options))))];
  const prepared: PreparedJob[] = [];
  const waiting = groups.entries();
  async function compileNext(): Promise<void> {
    for (const [index, [stylesheet, pages]] of waiting) {
      try {
        const own = await prepareJob(new URL(stylesheet), options, forms);
        const page = { compiled: own.job.compiled, digest: hexDigest(JSON.stringify([stylesheet, own.sources])) };
        for (const input of pages) input.page = page;
        prepared[index] = own;
      } catch (error) {
        if (options.signal?.aborted) throw error;
        failAll(pages, stylesheet, error);
      }
    }
  }
  await Promise.all(Array.from({ length: COMPILED_AT_ONCE }, compileNext));
  const all = prepared.filter(Boolean);
  if (!all[0] && !options.keepGoing) throw inputs[0]?.error;
  const isKnown = all.every(({ sources }) => sources);
  const first = all[0] ?? (await prepareJob(EMPTY_STYLESHEET, options, forms));
  return { ...first, sources: isKnown ? Object.assign({}, ...all.map(({ sources }) => sources)) : undefined };
}
