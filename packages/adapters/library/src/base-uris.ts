import { encodeSegment, normalise } from '@resultdoc/core/internal';
import { type Job, principalMethod } from '@resultdoc/engine-saxonjs';
import type { BaseOf } from '@resultdoc/scheduler';

const EXTENSIONS: Record<string, string> = { html: 'html', xhtml: 'xhtml', json: 'json', text: 'txt', adaptive: 'txt' };

type Base = URL | undefined | ((source: string | undefined) => URL);

export const isFolder = (base: Base): boolean => base instanceof URL && base.pathname.endsWith('/');

/** In a folder, each input has its own base output URI, and so does each record. */
export function baseUris(base: Base, job: Job): BaseOf {
  if (typeof base === 'function') return (input) => normalise(base(input?.name));
  if (!base || !isFolder(base)) return () => base;
  const method = principalMethod(job);
  const extension = method.endsWith('Binary') ? 'bin' : (EXTENSIONS[method] ?? 'xml');
  return (input, position) =>
    new URL(`${base.href}${encodeSegment(input?.stem ?? 'result')}${position ? `-${position}` : ''}.${extension}`);
}
