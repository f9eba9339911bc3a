import fs from 'node:fs';
import { resolveHref, toError } from '@resultdoc/core/internal';
import { isWhiteSpace } from '@resultdoc/xml';
import { unmarked } from '../hook-names.js';
import type { Job, Unit, UnitResult } from '../job.js';
import { saxon } from '../saxon.js';
import type { EngineDocument, EngineMap, EngineNode, Item } from '../saxon-types.js';
import { type Format, isEmptyResult, plainXml } from '../serialize/forms.js';
import { childrenOf } from '../serialize/sequence.js';
import { bareCode, fromEngine, isStackOverflow } from './engine-errors.js';
import { engineDestination, isBlankText, renderFromEngine } from './engine-serialized.js';
import type { Formats } from './formats.js';
import { type HookHost, insideEngine, withHooks } from './hooks.js';
import { collectionFiles, type Lookups, type ReadListener } from './lookups.js';
import { StableIds } from './stable-ids.js';

/** The engine is given a token for each result, so that it neither changes an href nor refuses a repeat. */
const TOKEN = 'resultdoc:';
const PROBE = `${TOKEN}probe-`;
const NO_BASE = `${TOKEN}principal`;

export interface Shared {
  job: Job;
  formats: Formats;
  lookups: Lookups;
}

interface Opened {
  href: string;
  format: Format;
}

function textOf(message: EngineNode): string {
  const pieces = childrenOf(message);
  return unmarked(pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : plainXml(pieces));
}

/** One run of the stylesheet, which gathers what it produces in `result`. */
export class Transformation implements HookHost {
  readonly result: UnitResult = { documents: [], messages: [], reads: [] };
  readonly listener: ReadListener = {
    onRead: (uri) => this.result.reads.push(uri.href),
    onWarning: (text) => this.result.messages.push({ kind: 'warning', text }),
  };
  readonly #shared: Shared;
  readonly #unit: Unit;
  readonly #opened: Opened[] = [];
  #source: EngineDocument | undefined;
  #probes = 0;
  #ids: StableIds | undefined;

  constructor(shared: Shared, unit: Unit) {
    this.#shared = shared;
    this.#unit = unit;
  }

  /** `options` are the engine's: the stylesheet, the parameters, and a JSON source. */
  run(options: Record<string, unknown>, source: EngineDocument | undefined): void {
    const { job, formats } = this.#shared;
    const hooked = job.compiled.facts !== undefined;
    this.#source = source;
    // The callbacks stand in a literal because V8 puts a function that is assigned to a property straight into
    // its old generation. There it would keep this transformation's trees alive until the next full collection.
    const own = {
      sourceNode: source,
      baseOutputURI: this.#unit.baseUri ?? (hooked ? NO_BASE : undefined),
      deliverMessage: (message: EngineNode, code: unknown) =>
        this.result.messages.push({ kind: 'message', text: textOf(message), code: bareCode(code) }),
      deliverResultDocument: (uri: URL | string) => this.#destination(String(uri)),
      collectionFinder: (uri: string) =>
        insideEngine(() => collectionFiles(new URL(uri)).map((file) => this.document(file)), 'FODC0002'),
    };
    if (!source) delete own.sourceNode;
    const { principalResult } = withHooks(this, () => saxon().transform(Object.assign(own, options)));
    if (job.discardPrincipal) return;
    const items = (
      Array.isArray(principalResult) ? principalResult : principalResult ? [principalResult] : []
    ) as Item[];
    if (typeof principalResult === 'string' ? isBlankText(principalResult) : isEmptyResult(items)) return;
    const rendered = hooked
      ? formats.principal().render(items, job.forms)
      : renderFromEngine(principalResult, formats.principalChoice, job.forms);
    this.result.documents.push({ href: '', principal: true, ...rendered });
  }

  open(site: number, href: string, values: string[]): string {
    const format = this.#shared.formats.ofSite(site, values, isWhiteSpace(href));
    return TOKEN + (this.#opened.push({ href, format }) - 1);
  }

  probe(): string {
    return PROBE + this.#probes++;
  }

  outputUri(token: string): string | null {
    const { baseUri } = this.#unit;
    const opened = this.#openedAs(token);
    if (!opened) return token === NO_BASE ? null : token;
    try {
      return resolveHref(opened.href, baseUri === undefined ? undefined : new URL(baseUri)).href;
    } catch {
      // Delivery will report it, with the input's name.
      return opened.href;
    }
  }

  document(uri: URL): EngineDocument {
    const { source } = this.#unit;
    if (this.#source && uri.href === source?.uri && !source.record) return this.#source;
    return this.#shared.lookups.get(uri, this.listener);
  }

  noteRead(uri: URL): void {
    if (uri.protocol === 'file:' && !this.result.reads.includes(uri.href) && fs.existsSync(uri))
      this.listener.onRead(uri);
  }

  stableId(id: string, root: EngineDocument): string {
    this.#ids ??= new StableIds(
      this.#source,
      this.#unit.source?.record?.position ?? 0,
      this.#shared.job.compiled.facts?.modules[0] ?? '',
    );
    return this.#ids.of(id, root);
  }

  trace(label: string, value: string): void {
    this.result.messages.push({ kind: 'trace', text: `${label}${label && ': '}${value}` });
  }

  #openedAs(token: string): Opened | undefined {
    return token.startsWith(TOKEN) ? this.#opened[Number(token.slice(TOKEN.length))] : undefined;
  }

  #destination(uri: string): { destination: string; save: (uri: unknown, content: never, encoding?: string) => void } {
    if (uri.startsWith(PROBE)) return { destination: 'raw', save: () => {} };
    const { job } = this.#shared;
    const opened = this.#openedAs(uri);
    const href = opened?.href ?? (uri === this.#unit.baseUri ? '' : uri);
    const principal = isWhiteSpace(href);
    const kept = !(principal && job.discardPrincipal);
    if (!opened) {
      const save = (_: unknown, content: unknown, encoding?: string): void => {
        const known = encoding ? { encoding: encoding.toUpperCase() } : {};
        if (kept) this.result.documents.push({ href, principal, ...renderFromEngine(content, known, job.forms) });
      };
      return { destination: engineDestination(job.forms), save };
    }
    const save = (_: unknown, content: EngineMap): void =>
      insideEngine(() => {
        try {
          const items = content.get(content.keys()[0] as Item);
          if (kept) this.result.documents.push({ href, principal, ...opened.format.render(items, job.forms) });
        } catch (error) {
          if (isStackOverflow(error)) throw error;
          const { code, reason } = fromEngine(error, []);
          throw toError(`${reason}${principal ? '' : `, in the result "${href}"`}`, code);
        }
      });
    return { destination: 'raw', save };
  }
}
