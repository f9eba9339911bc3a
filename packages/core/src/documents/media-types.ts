import { requireMimeTypes } from '#lazy';
import { once } from '../authoring/once.js';

const mimeTypes = once(requireMimeTypes);

export const extensionOf = (name: string): string => /\.([a-z\d]+)$/.exec(name.toLowerCase())?.[1] ?? '';

/** The media type that a file's name suggests. */
export const mediaTypeOf = (name: string): string =>
  mimeTypes().lookup(extensionOf(name)) || 'application/octet-stream';
