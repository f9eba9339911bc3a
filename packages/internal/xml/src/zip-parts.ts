// A URI such as jar:file:///a.docx!/word/document.xml names a part of a zip, as in Java.
import { messageOf, ResultDocError } from '@resultdoc/core';
import { displayName } from '@resultdoc/disk';
import { requireZip } from '#zip';
import { checkSize, wholeBytes } from './bytes.js';
import type { Limits } from './limits.js';
import { onlyLocalFiles } from './resources.js';
import { zipPartOf } from './uris.js';

type Zip = InstanceType<ReturnType<typeof requireZip>>;

/** Reads parts without a wait, as a stylesheet needs them. It keeps the latest zip, from which more is likely to be read. */
export class ZipParts {
  readonly #limits: Limits;
  #latest: { href: string; zip: Zip } | undefined;

  constructor(limits: Limits) {
    this.#limits = limits;
  }

  readPart(uri: URL): Uint8Array {
    const refusal = (why: string, cause?: unknown): ResultDocError =>
      new ResultDocError('RDIN0001', `Cannot read ${uri.href}: ${why}`, { cause });
    const part = zipPartOf(uri);
    if (!part) throw refusal('a jar: URI is that of a zip, then "!/", then a path');
    if (part.zip.protocol !== 'file:' || (part.zip.host && process.platform !== 'win32'))
      throw onlyLocalFiles(uri.href);
    try {
      const entry = this.#open(part.zip).getEntry(decodeURIComponent(part.path));
      if (!entry || entry.isDirectory) throw refusal('the zip has no such file');
      if (entry.header.encrypted) throw refusal('it is encrypted');
      // The library unpacks no more than the stated size, and tests the checksum.
      checkSize(entry.header.size, uri.href, this.#limits);
      return entry.getData();
    } catch (error) {
      if (error instanceof ResultDocError) throw error;
      throw refusal(`the zip is damaged, cut off or of a kind that is not supported (${messageOf(error)})`, error);
    }
  }

  #open(file: URL): Zip {
    if (this.#latest?.href !== file.href) {
      const { buffer, byteOffset, length } = wholeBytes(file, displayName(file), this.#limits);
      this.#latest = { href: file.href, zip: new (requireZip())(Buffer.from(buffer, byteOffset, length)) };
    }
    return this.#latest.zip;
  }
}
