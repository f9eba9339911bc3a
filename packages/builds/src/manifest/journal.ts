// A line for each file that a run is about to write. If the run is killed, the next one learns from it what was written.
import fs from 'node:fs';
import path from 'node:path';

type Line = [path: string, digest: string];

export class Journal {
  readonly #file: string;
  #descriptor: number | undefined;

  constructor(folder: string) {
    this.#file = path.join(folder, 'journal');
  }

  /** Gives the files that were noted by runs which left no manifest. A line that was cut off is passed over. */
  read(): Line[] {
    if (!fs.existsSync(this.#file)) return [];
    const lines = fs.readFileSync(this.#file, 'utf8').split('\n');
    return lines.flatMap((line) => {
      try {
        const [file, digest] = JSON.parse(line);
        return typeof file === 'string' && typeof digest === 'string' ? [[file, digest] as Line] : [];
      } catch {
        return [];
      }
    });
  }

  add(...line: Line): void {
    this.#descriptor ??= fs.openSync(this.#file, 'a');
    fs.writeSync(this.#descriptor, `\n${JSON.stringify(line)}`);
  }

  close(): void {
    if (this.#descriptor !== undefined) fs.closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  /** To be called when the manifest has all that the journal has. */
  remove(): void {
    fs.rmSync(this.#file, { force: true });
  }
}
