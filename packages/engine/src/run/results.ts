import { ResultDocError, resolveHref, toError } from '@resultdoc/core';
import { isWhiteSpace } from '@resultdoc/xml';
import { fromEngine, isStackOverflow } from '../errors/from-engine.js';
import { insideEngine } from '../errors/inside-engine.js';
import type { TaskMessage } from '../job.js';
import type { Subtrees } from '../optimizations/subtrees/subtrees.js';
import { TASK_TOKEN } from '../runtime-names.js';
import type { EngineMap, Item } from '../saxon-types.js';
import type { Format } from '../serialize/forms.js';
import { marked } from '../serialize/marks.js';
import type { Formats } from './formats.js';
import { itemsInEntry } from './items.js';

/** The engine is given a token for each result, so that it neither changes an href nor refuses a repeat. */
const TOKEN = 'resultdoc:';
const PROBE = `${TOKEN}probe-`;
const NO_BASE = `${TOKEN}principal`;

export interface OpenedResult {
  href: string;
  principal: boolean;
  format: Format;
}

/** The engine's answer to deliverResultDocument. */
export interface EngineDestination {
  destination: string;
  save(uri: unknown, content: never, encoding?: string): void;
}

export interface ResultsOptions {
  formats: Formats;
  baseUri: string | undefined;
  /** Whether a repeat is an error while the stylesheet runs. Delivery reports it otherwise. */
  refusesRepeats: boolean;
  /** What becomes of disable-output-escaping. `refused` makes all output look temporary to the stylesheet. */
  unescaping: 'marked' | 'ignored' | 'refused';
  deliver(result: OpenedResult, items: Item[]): void;
  /** Given if `deliver` fills placeholders. */
  subtrees?: Subtrees | undefined;
  /** Keeps the tokens of the tasks of one call apart. */
  task?: number | undefined;
}

const isRelative = (href: string): boolean => !/^(?:[a-z][a-z\d+.-]*:|[\\/])/i.test(href);

/** The result documents of one transformation, from when a rule announces one until its content is there. */
export class Results {
  readonly #options: ResultsOptions;
  readonly #opened = new Map<string, OpenedResult>();
  /** The exsl:document instructions that are running, the innermost last. */
  #enclosing: OpenedResult[] = [];
  readonly #savedUris = new Set<string>();
  #probes = 0;
  /** How many results are open that the engine will serialize. It cannot fill a placeholder. */
  #forTheEngine = 0;

  constructor(options: ResultsOptions) {
    this.#options = options;
  }

  /** The base output URI for the engine. */
  get engineBase(): string {
    return this.#options.baseUri ?? NO_BASE;
  }

  /** Undefined where no placeholder may be left. */
  get subtrees(): Subtrees | undefined {
    return this.#forTheEngine === 0 ? this.#options.subtrees : undefined;
  }

  open(site: number, written: string, values: string[]): string {
    const { formats, refusesRepeats } = this.#options;
    const principal = isWhiteSpace(written);
    const isExsl = formats.isExslDocument(site);
    // EXSLT resolves the href of a nested document against that of the one around it.
    const outer = isExsl && !principal && isRelative(written) ? this.#enclosing.at(-1) : undefined;
    const href = (outer?.href.replace(/[^/]*$/, '') ?? '') + written;
    if (refusesRepeats && this.#savedUris.has(this.uriOf(href))) {
      const reason = `${this.uriOf(href)} is written twice. Make the hrefs differ, or choose a dedupe policy`;
      throw new ResultDocError('XTDE1490', reason);
    }
    const result = { href, principal, format: formats.ofSite(site, values, principal) };
    if (isExsl) this.#enclosing.push(result);
    if (result.format.isWrittenByEngine) this.#forTheEngine++;
    const token = `${TOKEN}${this.#options.task ?? 0}-${this.#opened.size}`;
    this.#opened.set(token, result);
    return token;
  }

  save(token: string, items: Item[]): void {
    const result = this.#opened.get(token) as OpenedResult;
    if (this.#enclosing.length > 0) this.#enclosing = this.#enclosing.filter((each) => each !== result);
    if (result.format.isWrittenByEngine) this.#forTheEngine--;
    if (this.#options.refusesRepeats) this.#savedUris.add(this.uriOf(result.href));
    insideEngine(() => {
      try {
        this.#options.deliver(result, items);
      } catch (error) {
        if (isStackOverflow(error)) throw error;
        const { code, reason } = fromEngine(error);
        throw toError(`${reason}${result.principal ? '' : `, in the result "${result.href}"`}`, code);
      }
    });
  }

  probe(): string {
    if (this.#options.unescaping === 'refused') throw new ResultDocError('XTDE1480', 'The output is temporary');
    return `${PROBE}${this.#options.task ?? 0}-${this.#probes++}`;
  }

  unescaped(text: string): string {
    return this.#options.unescaping === 'marked' ? marked(text) : text;
  }

  outputUri(token: string): string | null {
    const opened = this.#opened.get(token);
    if (opened) return this.uriOf(opened.href);
    if (token.startsWith(TASK_TOKEN)) return this.#options.baseUri ?? null;
    return token === NO_BASE ? null : token;
  }

  uriOf(href: string): string {
    const { baseUri } = this.#options;
    try {
      return resolveHref(href, baseUri === undefined ? undefined : new URL(baseUri)).href;
    } catch {
      // Delivery will report it, with the input's name.
      return href;
    }
  }

  /** Undefined for a result of code that was not rewritten. */
  destination(token: string): EngineDestination | undefined {
    if (token.startsWith(PROBE)) return { destination: 'raw', save: () => {} };
    if (!this.#opened.has(token)) return undefined;
    const save = (_: unknown, content: EngineMap): void => this.save(token, itemsInEntry(content));
    return { destination: 'raw', save };
  }
}

/** What one call of the engine does with its results and its messages. */
export type Pass = Pick<ResultsOptions, 'unescaping' | 'deliver'> & { say(message: TaskMessage): void };
