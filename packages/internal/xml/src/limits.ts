import { checkOptions, type OptionTypes, wholeNumber } from '@resultdoc/core';
import { Fault } from './fault.js';

/** docs/xml.md says what each one bounds. */
export interface Limits {
  documentBytes: number;
  depth: number;
  entityExpansion: number;
  envelopeBytes: number;
  /** The engine's time grows with the square of this and of the next. 10,000 attributes take it ten seconds. */
  attributes: number;
  namespaces: number;
}

const DEFAULTS = checkedLimits({});

export const resolveLimits = (given?: Partial<Limits>): Limits => (given ? checkedLimits(given) : DEFAULTS);

function checkedLimits(given: Partial<Limits>): Limits {
  const limits = {
    documentBytes: wholeNumber('limits.documentBytes', given.documentBytes ?? 500_000_000),
    depth: wholeNumber('limits.depth', given.depth ?? 5000),
    entityExpansion: wholeNumber('limits.entityExpansion', given.entityExpansion ?? 10_000_000),
    envelopeBytes: wholeNumber('limits.envelopeBytes', given.envelopeBytes ?? 16_000_000),
    attributes: wholeNumber('limits.attributes', given.attributes ?? 2000),
    namespaces: wholeNumber('limits.namespaces', given.namespaces ?? 500),
  };
  checkOptions(
    'limits',
    given,
    Object.fromEntries(Object.keys(limits).map((name) => [name, 'any'])) as OptionTypes<Limits>,
  );
  return limits;
}

export function tooLarge({ documentBytes }: Limits): Fault {
  const advice = 'Stream it in smaller records with `at`, or raise `limits.documentBytes`';
  return new Fault(`More than ${documentBytes} bytes would have to be held at once. ${advice}`, 'RDIN0003');
}

export function tooManyNamespaces({ namespaces }: Limits): Fault {
  const advice = 'If that is meant, raise `limits.namespaces`';
  return new Fault(`More than ${namespaces} namespace prefixes are in scope here. ${advice}`, 'RDIN0003');
}

export function tooManyAttributes({ attributes }: Limits): Fault {
  const advice = 'If that is meant, raise `limits.attributes`';
  return new Fault(`This element has more than ${attributes} attributes, which would be slow. ${advice}`, 'RDIN0003');
}

export const EXPANSION_ADVICE = 'If that is meant, raise `limits.entityExpansion`';

/** How many characters each one that is read may expand to. */
export const FACTOR = 20;
/**
 * An entity up to this length, which the document itself refers to, counts only in part. So a notice can stand in each
 * record.
 */
const BOILERPLATE = { length: 16_000, share: 0.1 };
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

  /** Raises the budget for a file that is pulled in, but only the first time. */
  earnFile(file: URL, characters: number): void {
    if (!this.#files.has(file.href)) this.earn(characters);
    this.#files.add(file.href);
  }

  /** Pays for one expansion. */
  spend(characters: number, isWrittenInDocument = false): void {
    const share = isWrittenInDocument && characters <= BOILERPLATE.length ? BOILERPLATE.share : 1;
    this.#left -= characters * share + REFERENCE_COST;
    if (this.#left >= 0) return;
    throw new Fault(
      `Entities or includes expand to far more than the size of the document. ${EXPANSION_ADVICE}`,
      'RDIN0003',
    );
  }
}
