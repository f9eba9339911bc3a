import { encodeSegment } from '@resultdoc/core/internal';
import {
  type Archive,
  openArchive,
  type Packing,
  packingOf,
  packingOfFile,
  peek,
  withoutCompression,
} from '@resultdoc/unpack';
import { type Chunks, fileChunks, unreadable } from '@resultdoc/xml';
import type { Input } from './input.js';

/** An input, or the XML files of one that is a zip. */
export type Opened = { input: Input } | { members: Input[]; close: () => void };

/** A file name without its folder, and without `.xml` or `.xml.gz`. */
export const stemOf = (name: string): string =>
  withoutCompression(name.replace(/^.*[\\/]/s, '')).replace(/(?<=.)\.[^.]*$/s, '');

const fileOf = ({ data, stream, uri }: Input): URL | undefined => (data === undefined && !stream ? uri : undefined);

function membersOf(zip: Input, archive: Archive): Input[] {
  const times = new Map<string, number>();
  return archive.members.map(({ segments, size, chunks }) => {
    const name = [zip.name, ...segments].join('/');
    const time = (times.get(name) ?? 0) + 1;
    times.set(name, time);
    return {
      name: time === 1 ? name : `${name} (${time})`,
      stem: stemOf(name),
      uri: zip.uri && new URL([zip.uri.href, ...segments.map(encodeSegment)].join('/')),
      stream: chunks,
      storedIn: fileOf(zip),
      size,
    };
  });
}

async function look({ data, stream, uri }: Input): Promise<{ packing: Packing | undefined; chunks: Chunks }> {
  if (data !== undefined) return { packing: packingOf(data), chunks: [data] };
  return stream ? peek(stream) : { packing: packingOfFile(uri as URL), chunks: fileChunks(uri as URL) };
}

/** Finds out by its first bytes how an input is packed. A fault is thrown when it is read, and so in its turn. */
export async function openInput(input: Input): Promise<Opened> {
  try {
    const { packing, chunks } = await look(input);
    if (packing === 'zip') {
      const archive = await openArchive(fileOf(input) ?? chunks, input.name);
      return { members: membersOf(input, archive), close: archive.close };
    }
    // The engine's threads read plain and gzip data themselves.
    if (!input.stream && (packing === undefined || packing === 'gzip')) return { input };
    return { input: { ...input, data: undefined, stream: chunks, storedIn: fileOf(input) } };
  } catch (error) {
    const failing = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(unreadable(input.name, error)) }) };
    return { input: { ...input, data: undefined, stream: failing } };
  }
}
