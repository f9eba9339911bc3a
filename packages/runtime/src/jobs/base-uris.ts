import path from 'node:path';
import { encodeSegment } from '@resultdoc/core';
import { normalise } from '@resultdoc/core/internal';
import { type Job, principalAttribute } from '@resultdoc/engine-saxonjs';
import type { BaseOf } from '../run/batches.js';

const EXTENSIONS: Record<string, string> = { html: 'html', xhtml: 'xhtml', json: 'json', text: 'txt', adaptive: 'txt' };

const JAVA_EXTENSIONS: Record<string, string> = { 'text/html': 'html', 'text/plain': 'txt' };

export const extensionOfMethod = (method: string): string =>
  method.endsWith('Binary') ? 'bin' : (EXTENSIONS[method] ?? 'xml');

const ownExtension = (job: Job): string => extensionOfMethod(principalAttribute(job, 'method') ?? 'xml');

/** Saxon goes by a media type that is declared, and not by the method. */
const javaExtension = (job: Job): string => JAVA_EXTENSIONS[principalAttribute(job, 'media-type') ?? ''] ?? 'xml';

type Base = URL | undefined | ((source: string | undefined) => URL);

export const isFolder = (base: Base): boolean => base instanceof URL && base.pathname.endsWith('/');

/** In a folder, each input has its own base output URI, and so does each record. `asJava` names them as Saxon for Java does. */
export function baseUris(base: Base, job: Job, asJava = false): BaseOf {
  if (typeof base === 'function') return (input) => normalise(base(input?.name));
  if (!base || !isFolder(base)) return () => base;
  const byMethod = asJava ? javaExtension : ownExtension;
  // The method of a site's page is known only once it has run. It then gets its true name.
  const extensionOf = job.reading.site === undefined ? byMethod : () => 'html';
  const common = extensionOf(job);
  return (input, position) => {
    const extension = input?.page ? extensionOf({ ...job, compiled: input.page.compiled }) : common;
    const stem = input && asJava ? path.basename(input.name).replace(/\.(?:xml|XML)$/, '') : input?.stem;
    return new URL(`${base.href}${encodeSegment(stem ?? 'result')}${position ? `-${position}` : ''}.${extension}`);
  };
}
