import { wholeNumber } from '@resultdoc/core/internal';
import { Fault } from './fault.js';

/** docs/xml.md says what each one bounds. */
export interface Limits {
  documentBytes: number;
  depth: number;
  entityExpansion: number;
  envelopeBytes: number;
}

export function limitsOf(given: Partial<Limits> = {}): Limits {
  return {
    documentBytes: wholeNumber('limits.documentBytes', given.documentBytes ?? 500_000_000),
    depth: wholeNumber('limits.depth', given.depth ?? 5000),
    entityExpansion: wholeNumber('limits.entityExpansion', given.entityExpansion ?? 10_000_000),
    envelopeBytes: wholeNumber('limits.envelopeBytes', given.envelopeBytes ?? 16_000_000),
  };
}

export function tooLarge({ documentBytes }: Limits): Fault {
  const advice = 'Stream it in smaller records with --at, or raise --max-size (limits.documentBytes)';
  return new Fault(`More than ${documentBytes} bytes would have to be held at once. ${advice}`, 'RDIN0003');
}

const FACTOR = 20;
/** What a reference costs beyond its text, so that empty entities cannot run away either. */
const REFERENCE_COST = 20;

/** Keeps what a document expands to in proportion to what was read for it. */
export class ExpansionBudget {
  #left: number;
  readonly #files = new Set<string>();

  constructor(limits: Limits) {
    this.#left = limits.entityExpansion;
  }

  earn(characters: number): void {
    this.#left += characters * FACTOR;
  }

  /** Pays for one expansion. A file earns its share the first time that it is pulled in. */
  spend(characters: number, file?: URL): void {
    if (file && !this.#files.has(file.href)) {
      this.#files.add(file.href);
      this.earn(characters);
    }
    this.#left -= characters + REFERENCE_COST;
    if (this.#left >= 0) return;
    const advice = 'If that is meant, raise --max-expansion (limits.entityExpansion)';
    throw new Fault(`Entities or includes expand to far more than the size of the document. ${advice}`, 'RDIN0003');
  }
}
