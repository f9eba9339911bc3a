// The home of a record is the folder that its state folder is in, which is usually the project. If the two move together, the
// record follows.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInside } from '@resultdoc/disk';
import type { Probe } from '@resultdoc/xml';

export const homeOf = (recordFolder: string): string => path.resolve(recordFolder, '..', '..');

/** For a digest: gives a path, a URI or the ID of a build in a form that stays the same when the home moves. */
export function withoutHome(home: string): (location: string | undefined) => string | undefined {
  const starts = [home, pathToFileURL(home).href];
  return (location) => {
    const start = starts.find(
      (each) => location?.startsWith(each) && /^(?:$|[/\\ ])/.test(location.slice(each.length)),
    );
    return start === undefined ? location : `\0${location?.slice(start.length)}`;
  };
}

export class Move {
  readonly #from: string;
  readonly #to: string;

  /** Undefined if the record is where it was written, or if it does not say where that was. */
  static of(home: string | undefined, recordFolder: string): Move | undefined {
    return home === undefined || home === homeOf(recordFolder) ? undefined : new Move(home, homeOf(recordFolder));
  }

  private constructor(from: string, to: string) {
    this.#from = from;
    this.#to = to;
  }

  /** What is outside the home stays where it is, and a name that is no absolute path stays as it is. */
  file(file: string): string {
    return path.isAbsolute(file) && isInside(this.#from, file) ? this.#carried(file) : file;
  }

  #carried(file: string): string {
    return path.resolve(this.#to, path.relative(this.#from, file));
  }

  /** A file may have been named by a relative path or by an absolute one, so both places count, unless one has gone with the home. */
  probes(probe: Probe): Probe[] {
    if (probe[0] === 'environment' || probe[0] === 'today' || probe[0] === 'time' || probe[0] === 'unseen')
      return [probe];
    const carried = probe.with(1, this.#carried(probe[1])) as Probe;
    const hasGone = isInside(this.#from, probe[1]) && !fs.existsSync(this.#from);
    return hasGone || carried[1] === probe[1] ? [carried] : [carried, probe];
  }
}
