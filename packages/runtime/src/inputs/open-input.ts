import { encodeSegment } from '@resultdoc/core';
import { withoutCompression } from '@resultdoc/disk';
import {
  isPlainOrGzip,
  type Member,
  type Meter,
  membersOfTar,
  openArchive,
  peek,
  peekForTar,
  unpacked,
} from '@resultdoc/unpack';
import { type Chunks, fileChunks, unreadable } from '@resultdoc/xml';
import { fileOf, type Input } from './input.js';

/** An input, or the XML files of one that is a zip, or those of a tar, which are known only as they come. */
export type Opened = { input: Input } | { members: Input[]; close: () => void } | { streamed: AsyncIterable<Input> };

/** A file name without its folder, and without `.xml` or `.xml.gz`. */
export const stemOf = (name: string): string =>
  withoutCompression(name.replace(/^.*[\\/]/s, '')).replace(/(?<=.)\.[^.]*$/s, '');

/** Gives the function that makes an input of each file of an archive. */
function inputsIn(archive: Input, meter?: Meter): (member: Member) => Input {
  const times = new Map<string, number>();
  return ({ segments, size, dtds, chunks }) => {
    const name = [archive.name, ...segments].join('/');
    const time = (times.get(name) ?? 0) + 1;
    times.set(name, time);
    return {
      name: time === 1 ? name : `${name} (${time})`,
      stem: stemOf(name),
      uri: archive.uri && new URL([archive.uri.href, ...segments.map(encodeSegment)].join('/')),
      stream: chunks,
      storedIn: fileOf(archive),
      packedDtds: dtds,
      size,
      meter,
      folders: [...(archive.folders ?? []), ...segments.slice(0, -1)],
    };
  };
}

async function* mapped<T, U>(items: AsyncIterable<T>, change: (item: T) => U): AsyncGenerator<U> {
  for await (const item of items) yield change(item);
}

/** The same input, with a stream that throws when it is read. So the error is reported in the order of the inputs. */
export function failing(input: Input, error: unknown): Input {
  const stream = { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(unreadable(input.name, error)) }) };
  return { ...input, data: undefined, stream };
}

/** Finds out by its first bytes how an input is packed. */
export async function openInput(input: Input, meter: Meter): Promise<Opened> {
  const { name, data, stream, uri } = input;
  try {
    // The engine's threads read plain and gzip data themselves.
    if (!stream && isPlainOrGzip(data ?? (uri as URL))) return { input };
    const stored = await peek(data === undefined ? (stream ?? fileChunks(uri as URL)) : [data]);
    if (stored.packing === 'zip') {
      const file = fileOf(input);
      if (file) await discard(stored.chunks);
      const { members, close } = await openArchive(file ?? stored.chunks, name);
      return { members: members.map(inputsIn(input)), close };
    }
    const { isTar, chunks } = await peekForTar(unpacked(stored.chunks, name, meter));
    if (isTar) return { streamed: mapped(membersOfTar(chunks, name), inputsIn(input, meter)) };
    return { input: { ...input, data: undefined, stream: chunks, storedIn: fileOf(input), meter } };
  } catch (error) {
    return { input: failing(input, error) };
  }
}

/** Closes what a stream has open. */
async function discard(chunks: Chunks): Promise<void> {
  for await (const _ of chunks) break;
}
