// The payload of a file from `compile`: the name of its format, a semicolon, and then JSON in gzip and base64.
import type { SourceMetadata } from '../compiled.js';
import { ownName } from '../runtime-names.js';

/** The name of the declaration that carries the payload. */
export const CARRIER = ownName('compiled');

/** These keys are part of the format. The rest of a `Compiled` is found again when the file is read. */
export interface Payload {
  sef: string;
  facts: SourceMetadata | undefined;
  reads: string[];
}

const zlib = (): typeof import('node:zlib') => process.getBuiltinModule('node:zlib');

export function encodePayload(payload: Payload, format: string): string {
  return `${format};${zlib().gzipSync(JSON.stringify(payload)).toString('base64')}`;
}

/** Undefined if the text is not of this format. */
export function decodePayload(text: string | undefined, format: string): Payload | undefined {
  if (!text?.startsWith(`${format};`)) return undefined;
  const packed = Buffer.from(text.slice(format.length + 1), 'base64');
  return JSON.parse(zlib().gunzipSync(packed).toString());
}
