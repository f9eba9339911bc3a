import type { DocumentReport, ErrorData, ResultDocError } from '@resultdoc/core';
import { errorWithFlags } from './flag-spelling.js';
import type { Report } from './progress.js';

const FLUSH_LENGTH = 1 << 16;

const errorJson = (error: ResultDocError): ErrorData => ({ ...error.toJSON(), ...errorWithFlags(error) });

/** One JSON object on standard output. Its documents go out as they come, so that all are listed and none is held. */
export class JsonReport {
  /** The principal results that would have gone to standard output. */
  readonly output: string[] = [];
  #pending = '{"documents":[';
  #separator = '\n';

  add(document: DocumentReport): void {
    this.#pending +=
      this.#separator + JSON.stringify({ ...document, error: document.error && errorJson(document.error) });
    this.#separator = ',\n';
    if (this.#pending.length < FLUSH_LENGTH) return;
    process.stdout.write(this.#pending);
    this.#pending = '';
  }

  /** `build` is the name of the build, if it has one. */
  end({ ok, counts, inputs, errors, ran, pruned, profile }: Report, build: string | undefined): void {
    const rest = JSON.stringify({
      build,
      ok,
      counts,
      inputs: inputs.map((input) => ({ ...input, error: input.error && errorJson(input.error) })),
      errors: errors.map(errorJson),
      ran,
      pruned,
      profile,
      output: this.output,
    });
    process.stdout.write(`${this.#pending}\n],\n${rest.slice(1)}\n`);
  }
}
