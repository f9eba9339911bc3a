import fs from 'node:fs';
import path from 'node:path';
import type { Writable } from 'node:stream';
import type { Awaitable } from '@resultdoc/core';
import { createDocument, toStream, unwritable } from '@resultdoc/core';
import { checkCreatable, clearPartials, displayName, fileCause, partialPath, rename } from '@resultdoc/disk';

/** Where an archive's bytes go. */
export interface Sink {
  append(data: Buffer): Awaitable<void>;
  /** Puts bytes before all that were appended. Called at most once. */
  prepend(data: Buffer): Awaitable<void>;
  finish(): Awaitable<void>;
  abandon(): void;
}

function checkPlace(file: string): void {
  if (fs.statSync(file, { throwIfNoEntry: false })?.isFile() === false)
    throw new Error('a folder or a device has that name');
  checkCreatable(file);
}

/** Refuses what `fileSink` would, and keeps nothing. */
export function drySink(file: string): Sink {
  try {
    checkPlace(file);
  } catch (error) {
    throw unwritable(displayName(file), fileCause(error), error);
  }
  return { append() {}, prepend() {}, finish() {}, abandon() {} };
}

/** Writes beside `file`, which gets its name only when it is whole. */
export function fileSink(file: string): Sink {
  const folder = path.dirname(file);
  const open = new Map<string, number>();

  function guarded<A extends unknown[], T>(action: (...args: A) => T): (...args: A) => T {
    return (...args) => {
      try {
        return action(...args);
      } catch (error) {
        throw unwritable(displayName(file), fileCause(error), error);
      }
    };
  }
  function create(): [name: string, fd: number] {
    const name = partialPath(folder);
    const fd = fs.openSync(name, 'wx+');
    open.set(name, fd);
    return [name, fd];
  }
  function remove(name: string): void {
    fs.closeSync(open.get(name) as number);
    open.delete(name);
    fs.rmSync(name, { force: true });
  }

  let [partial, fd] = guarded(() => {
    checkPlace(file);
    if (!fs.mkdirSync(folder, { recursive: true })) clearPartials(folder);
    return create();
  })();
  return {
    append: guarded((data) => fs.writeFileSync(fd, data)),
    prepend: guarded((data) => {
      const [old, from] = [partial, fd];
      [partial, fd] = create();
      fs.writeFileSync(fd, data);
      const block = Buffer.allocUnsafe(1 << 20);
      for (let at = 0, read = 1; read > 0; at += read) {
        read = fs.readSync(from, block, 0, block.length, at);
        fs.writeFileSync(fd, block.subarray(0, read));
      }
      remove(old);
    }),
    finish: guarded(() => {
      const replaced = fs.statSync(file, { throwIfNoEntry: false });
      if (replaced) fs.chmodSync(partial, replaced.mode & 0o777);
      rename(partial, file);
      remove(partial);
    }),
    abandon: () => [...open.keys()].forEach(remove),
  };
}

/** A stream cannot be rewound, so its first `holdBytes` wait in memory for a `mimetype` that may yet come. */
export function streamSink(stream: Writable, holdBytes: number): Sink {
  let held: Buffer[] | undefined = [];
  let size = 0;
  const destination = toStream(stream, { end: true });
  async function send(bytes: Buffer): Promise<void> {
    await destination.write(createDocument({ bytes }));
  }
  async function release(): Promise<void> {
    const data = held && Buffer.concat(held);
    held = undefined;
    if (data) await send(data);
  }

  return {
    append(data) {
      if (!held) return send(data);
      held.push(data);
      size += data.length;
      return size > holdBytes ? release() : undefined;
    },
    prepend(data) {
      if (!held)
        throw unwritable(
          'mimetype',
          `it must be first, and ${size} bytes are sent. Produce it earlier, or raise holdBytes`,
        );
      held.unshift(data);
      return release();
    },
    async finish() {
      await release();
      await destination.close?.();
    },
    abandon() {
      stream.on('error', () => {}).destroy(new Error('The archive was abandoned, as its run failed'));
    },
  };
}
