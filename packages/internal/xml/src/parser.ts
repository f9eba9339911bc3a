import { type Decoded, Decoder } from '@resultdoc/core/internal';
import { Assembler, type AssemblerContext } from './assembler.js';
import type { Dtd } from './dtd.js';
import type { XmlHandler } from './events.js';
import { Fault } from './fault.js';
import { tooLarge } from './limits.js';
import { type BadCharacters, Repairs } from './repairs.js';
import { SourceText } from './source-text.js';
import { Tokenizer } from './tokenizer.js';

export interface ParserContext extends AssemblerContext {
  badCharacters: BadCharacters | undefined;
  /** An included file has raised the budget already, so reading it here must not raise it again. */
  isIncluded: boolean;
  onWarning: ((text: string) => void) | undefined;
}

/** Reads one file from chunks of bytes or of text, and gives its events to a handler. */
export class Parser {
  readonly #source: SourceText;
  readonly #assembler: Assembler;
  readonly #tokenizer: Tokenizer;
  readonly #context: ParserContext;
  readonly #name: string;
  readonly #repairs: Repairs | undefined;
  #decoder: Decoder | undefined;
  /** Text not yet appended. A construct that spans many chunks is scanned again only when it has doubled. */
  #waiting = '';

  constructor(name: string, handler: XmlHandler, context: ParserContext) {
    const source = new SourceText(name);
    this.#name = name;
    this.#source = source;
    this.#repairs =
      context.badCharacters &&
      new Repairs(context.badCharacters, () => source.locationAfter(source.text.slice(0, this.#tokenizer.start)));
    this.#assembler = new Assembler(handler, context, this.#repairs);
    this.#tokenizer = new Tokenizer(this.#source, this.#assembler);
    this.#context = context;
  }

  /** The line on which the construct of the current event starts. */
  get line(): number {
    return this.#source.lineAt(this.#tokenizer.start);
  }

  /** During `open`: the line on which the start tag ends, which is the one that XSLT processors report. */
  get endLine(): number {
    return this.#source.lineAt(this.#tokenizer.end - 1);
  }

  get dtd(): Dtd | undefined {
    return this.#assembler.dtd;
  }

  get hasRoot(): boolean {
    return this.#assembler.hasRoot;
  }

  /** How many documents of the file came before the current one. */
  get earlierDocuments(): number {
    return this.#assembler.earlierDocuments;
  }

  /** Whether a piece of the file, as it is written, may need a DTD or a repair to be read. */
  get changesText(): boolean {
    return this.dtd !== undefined || this.#repairs !== undefined;
  }

  get isXml11(): boolean {
    return this.#assembler.allowsControls;
  }

  /** During `open`: starts to keep the text, as written, that follows the start tag. */
  mark(): void {
    this.#source.mark(this.#tokenizer.end);
  }

  /** During `close`: the text since `mark`, with the end tag. Empty for an empty-element tag. */
  take(): string {
    return this.#source.take(this.#tokenizer.end);
  }

  /** Checks, or repairs, the text of another file that is to become a part of this one. */
  charactersOf(name: string, text: string): string {
    const source = new SourceText(name);
    const fault = source.append(this.#repairs?.text(text) ?? text);
    if (fault) throw source.locate(fault, source.text.length);
    return source.text;
  }

  write(chunk: Uint8Array | string): void {
    this.#feed(chunk, false);
  }

  /** Says that the next bytes are "<?xml". If they begin a document, it may be in another encoding. */
  beforeDeclaration(): void {
    this.#scan(undefined, false, true);
    if (this.#assembler.isAfterRoot && this.#source.text === '') this.#decoder = undefined;
  }

  end(chunk?: Uint8Array | string): void {
    this.#feed(chunk ?? (this.#decoder ? new Uint8Array() : ''), true);
    try {
      this.#assembler.finish();
    } catch (error) {
      throw this.#source.locate(error, 0);
    }
    const warning = this.#repairs?.warning(this.#name);
    if (warning) this.#context.onWarning?.(warning);
  }

  #canWait(added: string): boolean {
    const { text } = this.#source;
    if (text.length < 1 << 16 || this.#waiting.length >= text.length) return false;
    return /^<[!?]/.test(text) || !added.includes('<');
  }

  #feed(chunk: Uint8Array | string, final: boolean): void {
    if (typeof chunk !== 'string') this.#decoder ??= new Decoder();
    const decoded: Decoded =
      typeof chunk === 'string' ? { text: chunk } : (this.#decoder as Decoder).decode(chunk, final);
    this.#waiting += decoded.text;
    const badBytes = decoded.problem === undefined ? undefined : new Fault(decoded.problem, 'RDIN0002');
    if (final || badBytes || !this.#canWait(decoded.text)) this.#scan(badBytes, final, false);
  }

  /** `badBytes` is the fault that follows the waiting text, if one does. */
  #scan(badBytes: Fault | undefined, final: boolean, beforeTag: boolean): void {
    const source = this.#source;
    const { limits, budget } = this.#context;
    if (source.held + this.#waiting.length > limits.documentBytes) throw source.locate(tooLarge(limits), 0);
    if (!this.#context.isIncluded) budget.earn(this.#waiting.length);
    const fault = source.append(this.#waiting, this.#repairs) ?? badBytes;
    this.#waiting = '';
    this.#tokenizer.scan(final && !fault, beforeTag && !fault);
    if (fault) throw source.locate(fault, source.text.length);
  }
}
