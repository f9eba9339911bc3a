import { ResultDocError } from '@resultdoc/core';
import { isXmlFileName } from '@resultdoc/disk';
import type { Chunks } from '@resultdoc/xml';
import type { ReadEntry } from 'tar';
import { dtdNamesOf, type Member, noXmlFiles, segmentsOf } from './members.js';
import { readEvents } from './tar-events.js';

const PLAIN_FILES = ['File', 'OldFile', 'ContiguousFile'];

/**
 * The content of a link or a sparse file, which throws when it is read. To pass over such a member would lose an input.
 */
function unreadable(name: string): AsyncIterable<Uint8Array> {
  const error = new ResultDocError('RDIN0001', `Cannot read ${name}: it is a link, or no plain file. Unpack the tar`);
  return { [Symbol.asyncIterator]: () => ({ next: () => Promise.reject(error) }) };
}

/** The XML files of a tar, in the order that it has them. Each can be read only until the next is asked for. */
export async function* membersOfTar(chunks: Chunks, name: string): AsyncGenerator<Member> {
  const events = readEvents(chunks, name);
  let current: ReadEntry | undefined;
  // A decoder may read on after its reader has given up. It must not take what belongs to the next file.
  async function* contentOf(entry: ReadEntry): AsyncGenerator<Uint8Array> {
    while (current === entry) {
      const { value } = await events.next();
      if (!(value instanceof Uint8Array)) return;
      yield value;
    }
  }
  let count = 0;
  const dtds = new Set<string>();
  for await (const event of events) {
    if (event === 'end' || event instanceof Uint8Array) continue;
    for (const dtd of dtdNamesOf(event.path)) dtds.add(dtd);
    const segments = segmentsOf(event.path);
    if (!segments || event.type === 'Directory' || !isXmlFileName(event.path, 'archive')) continue;
    count++;
    current = event;
    const isPlain = PLAIN_FILES.includes(event.type);
    yield {
      segments,
      size: event.size,
      dtds: [...dtds],
      chunks: isPlain ? contentOf(event) : unreadable([name, ...segments].join('/')),
    };
    current = undefined;
  }
  if (count === 0) throw noXmlFiles(name);
}
