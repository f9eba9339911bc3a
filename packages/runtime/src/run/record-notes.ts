import { ResultDocError } from '@resultdoc/core';
import type { Run } from '@resultdoc/core/internal';
import type { CuttingOptions, StreamSummary } from '@resultdoc/records';

const NAMES_SHOWN = 10;

function listOf(leftOut: readonly string[]): string {
  const names = leftOut.slice(0, NAMES_SHOWN).map((name) => (name === 'text()' ? 'text' : `<${name}>`));
  return names.join(', ') + (leftOut.length >= NAMES_SHOWN ? ' and perhaps more' : '');
}

/** Says what a run over records found and left out. Some of that is known only when every input has been read. */
export class RecordNotes {
  readonly #run: Run;
  readonly #options: CuttingOptions;
  /** Inputs without records. They are errors if no other input has any, and else warnings. */
  readonly #empty: StreamSummary[] = [];
  readonly #leftOut = new Set<string>();
  readonly #emptyGroups = new Map<string, number>();
  #matched = 0;
  #kept = 0;

  constructor(run: Run, options: CuttingOptions) {
    this.#run = run;
    this.#options = options;
  }

  add(summary: StreamSummary): void {
    this.#matched += summary.matched;
    this.#kept += summary.kept;
    for (const name of summary.leftOut) this.#leftOut.add(name);
    for (const [name, count] of summary.emptyGroups)
      this.#emptyGroups.set(name, (this.#emptyGroups.get(name) ?? 0) + count);
    if (summary.matched === 0) this.#empty.push(summary);
    if (this.#matched > 0) this.#warnOfEmptyInputs();
  }

  /** For results that look like the whole input. Throws if they would lack something, and the user has not said that they may. */
  refuseLosses({ leftOut }: StreamSummary): void {
    if (leftOut.length === 0 || this.#options.envelope !== undefined) return;
    const advice = 'Add `envelope` to keep that in each result, or `envelope: false` to leave it out';
    throw new ResultDocError('RDIN0006', `The results would lack what is in no record: ${listOf(leftOut)}. ${advice}`);
  }

  /** To be called after the last input. */
  conclude(): void {
    const run = this.#run;
    const { at, where, envelope } = this.#options;
    // An input that failed has no summary, and may have had records.
    if (run.reporter.report.counts.records > 0) this.#warnOfEmptyInputs();
    for (const { input, seen } of this.#empty) {
      if (run.stopped) return;
      run.fail(new ResultDocError('RDIN0005', `No element matches "${at}". The input has ${seen}`, { input }));
    }
    if (this.#matched > 0 && this.#kept === 0) {
      const word = /=\s*(\p{L}[\p{L}\d_-]*)\s*$/u.exec(where ?? '')?.[1];
      const advice = word ? `. Without quotes, ${word} names an element. For the text, write '${word}'` : '';
      this.#run.warn(`\`where\` "${where}" keeps none of the ${this.#matched} records${advice}`);
    }
    if (envelope !== false) this.#warnOfEmptyGroups();
    if (this.#leftOut.size === 0 || envelope !== undefined) return;
    const list = listOf([...this.#leftOut]);
    this.#run.warn(
      `Left out, as it is in no record: ${list}. \`envelope\` keeps it, and \`envelope: false\` ends this warning`,
    );
  }

  #warnOfEmptyGroups(): void {
    if (this.#emptyGroups.size === 0) return;
    const list = [...this.#emptyGroups].slice(0, NAMES_SHOWN).map(([name, count]) => `${count} <${name}>`);
    this.#run.warn(`Groups that have no records are in no result: ${list.join(', ')}`);
  }

  #warnOfEmptyInputs(): void {
    for (const { input, seen } of this.#empty.splice(0))
      this.#run.warn(`No element matches "${this.#options.at}" in ${input}, which has ${seen}`, input);
  }
}
