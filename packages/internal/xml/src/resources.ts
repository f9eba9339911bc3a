import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { ResultDocError } from '@resultdoc/core';
import { Decoder } from '@resultdoc/core/internal';
import { displayName, fileCause, systemCode } from '@resultdoc/disk';
import type { Catalogs } from './catalogs/catalogs.js';
import type { Tracker } from './dependencies/tracker.js';
import type { ExternalId } from './doctype.js';
import { Fault } from './fault.js';
import { type Limits, tooLarge } from './limits.js';
import type { ReadPolicy } from './read-policy.js';
import { SourceText } from './source-text.js';
import { storedAt, zipPartOf } from './uris.js';
import { readZipPart } from './zip-parts.js';

/** Where a reference stands, and what may be pulled in from there. */
export interface Origin {
  base: URL;
  /** The folder of the input, if it has one. */
  folder: string | undefined;
  /** A stylesheet, a schema, or a file that a catalog gave, may pull in any local file. */
  trusted: boolean;
}

export interface Resource extends ExternalId {
  origin: Origin;
}

export interface Loaded {
  uri: URL;
  name: string;
  text: string;
  /** The origin of the references that it holds. */
  origin: Origin;
}

/** A file is there, but may not be read. To go on without it would change the result. */
export class Refusal extends Fault {}

/** A text without its XML declaration, for libxml2, which is always given UTF-8. Lines stay where they are. */
export const undeclared = (text: string): string => text.replace(DECLARATION, lineBreaksOf);

export const DECLARATION = /^\ufeff?(?:<\?xml\s[^>]*\?>)?/;

export const lineBreaksOf = (text: string): string => text.replace(/[^\n]/g, '');

export function folderOfFile(uri: URL | undefined): string | undefined {
  return uri?.protocol === 'file:' ? path.dirname(fileURLToPath(uri)) : undefined;
}

/** Decodes a whole file, or throws an error with the location of the bytes that do not fit. */
export function decodeAll(bytes: Uint8Array, name: string, encoding?: string): string {
  const { text, problem } = new Decoder(encoding).decode(bytes, true);
  if (!problem) return text;
  const source = new SourceText(name);
  source.text = text;
  throw source.locate(new Fault(problem, 'RDIN0002'), text.length);
}

interface ReadRules {
  policy: ReadPolicy;
  limits: Limits;
  resolve(reference: string, base: URL): URL | undefined;
}

/** The one gate for files that XML pulls in: DTDs, entities and includes. It never opens the network. */
export class Resources {
  readonly #catalogs: Catalogs;
  readonly #rules: ReadRules;
  readonly #tracker: Tracker;

  constructor(catalogs: Catalogs, rules: ReadRules, tracker: Tracker) {
    this.#catalogs = catalogs;
    this.#rules = rules;
    this.#tracker = tracker;
  }

  load({ systemId, publicId, origin }: Resource, encoding?: string): Loaded {
    const refuse = (why: string, code = 'RDIN0004'): Fault => new Fault(`Cannot load "${systemId}": ${why}`, code);
    const forbid = (why: string): Fault => new Refusal(`Cannot load "${systemId}": ${why}`, 'RDIN0004');
    const absolute = this.#rules.resolve(systemId, origin.base);
    const mapped = this.#catalogs.resolveExternal(systemId, absolute, publicId);
    const uri = mapped ?? absolute;
    const stored = uri && storedAt(uri);
    if (!uri || stored?.protocol !== 'file:') throw refuse('only local files are read. Map it to one with `catalogs`');
    const trusted = origin.trusted || mapped !== undefined;

    let bytes: Uint8Array;
    try {
      if (stored.host && !trusted && stored.host !== origin.base.host) throw forbid('it is on another machine');
      const file = fileURLToPath(stored);
      const folders = origin.folder ? [origin.folder] : [];
      const isInSameZip = stored !== uri && stored.href === zipPartOf(origin.base)?.zip.href;
      const refusal =
        trusted || isInSameZip ? undefined : this.#rules.policy.explainRefusal(file, folders, "the input's folder");
      if (refusal) throw forbid(refusal);
      this.#tracker.noteFile(stored);
      const stats = fs.statSync(file);
      if (!stats.isFile()) throw refuse('it is not a regular file');
      const checkSize = (size: number): void => {
        if (size > this.#rules.limits.documentBytes) throw new Refusal(tooLarge(this.#rules.limits).reason, 'RDIN0003');
      };
      if (stored === uri) checkSize(stats.size);
      bytes = stored === uri ? fs.readFileSync(file) : readZipPart(uri, checkSize);
    } catch (error) {
      if (error instanceof Fault) throw error;
      const fault =
        error instanceof ResultDocError ? new Fault(error.reason, error.code) : refuse(fileCause(error), 'RDIN0001');
      throw systemCode(error) === 'EACCES' ? new Refusal(fault.reason, fault.code) : fault;
    }
    const name = displayName(uri);
    return { uri, name, text: decodeAll(bytes, name, encoding), origin: { base: uri, folder: origin.folder, trusted } };
  }
}
