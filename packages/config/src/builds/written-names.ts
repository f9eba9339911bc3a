// Outside a folder, no record says what another build has written. So the names are noted while the builds run.
import { createHash } from 'node:crypto';
import {
  type AnyResolver,
  chunksOf,
  dataOf,
  type IfExists,
  ResultDocError,
  type ResultDocument,
  wrapResolver,
} from '@resultdoc/core';

export interface Writer {
  build: string | undefined;
  /** What the build's settings say of a name that is taken. */
  ifExists?: IfExists | undefined;
  /** Set if results go by their paths, below these folders, and not by their URIs. */
  subfolders?: readonly string[] | undefined;
}

function digestOf(document: ResultDocument): string {
  const hash = createHash('sha256');
  for (const chunk of chunksOf(document) ?? [dataOf(document)]) hash.update(chunk);
  return hash.digest('base64');
}

export class WrittenNames {
  readonly #written = new Map<string, { build: string | undefined; digest: string }>();
  readonly #opened = new Set<Writer>();

  /** Passes over what another build has written, and refuses other content under that name. */
  guard(next: AnyResolver, writer: Writer): AnyResolver {
    const { build, ifExists, subfolders } = writer;
    const written = this.#written;
    return wrapResolver(
      next,
      (result) => {
        const { uri, path, document } = result;
        const name = subfolders && path !== undefined ? [...subfolders, path].join('/') : uri.href;
        const [earlier, digest] = [written.get(name), digestOf(document)];
        if (!earlier || earlier.build === build || ifExists === 'overwrite') {
          written.set(name, { build, digest });
          return result;
        }
        if (earlier.digest === digest || ifExists === 'skip') return [];
        const fact = `${name} is also a result of the build ${earlier.build}, with other content`;
        const otherWay = subfolders ? '' : ', or set "ifExists" in the later build to say which is to win';
        throw new ResultDocError('XTDE1490', `${fact}. Give one of them another name${otherWay}`);
      },
      { open: () => this.#begin(writer) },
    );
  }

  /** A build that comes again begins a new round. */
  #begin(writer: Writer): void {
    if (this.#opened.has(writer)) {
      this.#opened.clear();
      this.#written.clear();
    }
    this.#opened.add(writer);
  }
}
