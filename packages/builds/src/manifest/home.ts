// The home of a manifest is the folder that its state folder is in, which is usually the project. If the two move
// together, the manifest follows.
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { isInside } from '@resultdoc/disk';
import type { Probe } from '@resultdoc/xml';

export const homeOf = (manifestFolder: string): string => path.resolve(manifestFolder, '..', '..');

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

  /** Undefined if the manifest is where it was written, or if it does not say where that was. */
  static of(home: string | undefined, manifestFolder: string): Move | undefined {
    return home === undefined || home === homeOf(manifestFolder) ? undefined : new Move(home, homeOf(manifestFolder));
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

  /**
   * A file may have been named by a relative or an absolute path, so both its old and its new location are probed. The
   * old one is left out if it was inside a project folder that no longer exists.
   */
  probes(probe: Probe): Probe[] {
    if (probe[0] === 'environment' || probe[0] === 'today' || probe[0] === 'time' || probe[0] === 'unseen')
      return [probe];
    const carried = probe.with(1, this.#carried(probe[1])) as Probe;
    const hasGone = isInside(this.#from, probe[1]) && !fs.existsSync(this.#from);
    return hasGone || carried[1] === probe[1] ? [carried] : [carried, probe];
  }
}
