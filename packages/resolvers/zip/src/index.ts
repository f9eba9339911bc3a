import type { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import type { ResultDocumentResolver, ResultRequest, RunContext } from '@resultdoc/core';
import { checkNotRead, checkOptions, dataOf, invalidOption, nameBelow, unwritable } from '@resultdoc/core';
import { displayName, realLocation, toPath } from '@resultdoc/disk';
import { Archive } from './archive.js';
import { drySink, fileSink, streamSink } from './sinks.js';

export type ZipResolverOptions =
  | {
      /** Appears, or is replaced, only when the archive is whole. */
      file: string | URL;
      /** Make every check, and write nothing. */
      dryRun?: boolean | undefined;
    }
  | {
      /** Is ended when the archive is whole, and destroyed if the run fails. */
      stream: Writable;
      /** How much may wait in memory for a `mimetype` entry, which must be sent first. Default: 32 MiB. */
      holdBytes?: number | undefined;
    };

const BASE = 'zip:/archive/';

function entryName(request: ResultRequest): string {
  const name = nameBelow(request, request.baseUri ?? new URL(BASE));
  if (Buffer.byteLength(name) > 0xffff) throw unwritable(request.uri.href, 'the name is too long for ZIP');
  return name;
}

/** Packs the results of a run into one ZIP archive. An entry named `mimetype` goes first, stored, as EPUB asks. */
export function zipResolver(options: ZipResolverOptions): ResultDocumentResolver {
  checkOptions<Record<string, unknown>>('zipResolver', options, {
    file: 'any',
    dryRun: 'boolean',
    stream: 'any',
    holdBytes: 'number',
  });
  if (!('file' in options || 'stream' in options)) throw invalidOption('zipResolver needs a file or a stream');
  const archives = new WeakMap<RunContext, Archive>();
  const file = 'file' in options ? toPath(options.file) : '';

  function checkFile(run: RunContext): void {
    if (file) checkNotRead(run, pathToFileURL(realLocation(file)), displayName(file));
  }

  return {
    baseUri: new URL(BASE),
    concurrency: 1,
    open(run) {
      checkFile(run);
      const sink =
        'file' in options
          ? (options.dryRun ? drySink : fileSink)(realLocation(file))
          : streamSink(options.stream, options.holdBytes ?? 32 << 20);
      archives.set(run, new Archive(sink));
    },
    check: entryName,
    resolve(request) {
      const name = entryName(request);
      const archive = archives.get(request.run);
      if (!archive || archive.broken)
        throw unwritable(name, 'the archive is not open, or an earlier write to it failed');
      return { write: (document) => archive.add(name, Buffer.from(dataOf(document))) };
    },
    async close({ status, run }) {
      const archive = archives.get(run);
      if (!archive) return;
      const stopped = status === 'failed' || status === 'aborted';
      if (stopped && archive.count === 0) return archive.abandon();
      try {
        if (stopped || archive.broken) {
          // The report has these as written, so it must say that they are gone.
          throw unwritable(
            file ? displayName(file) : 'the archive',
            `the run did not complete, so its entries (${archive.count}) are discarded`,
          );
        }
        checkFile(run);
        await archive.finish();
      } catch (error) {
        archive.abandon();
        throw error;
      }
    },
  };
}

export default zipResolver;
